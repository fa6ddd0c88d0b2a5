program Casts;
type Triple = record a, b, c: integer end;
var t: Triple; n: integer;
begin
  n := integer(t);  { error: `Triple` cannot be cast to `integer` }
  t := Triple(n)  { error: `integer` cannot be cast to `Triple` }
end.
