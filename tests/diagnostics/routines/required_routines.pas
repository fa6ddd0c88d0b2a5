program RequiredRoutines;
type Shape = record case sides: integer of 3: (); 4: () end;
var p: ^Shape; n: integer;
begin
  n := abs('a');  { error: `abs`.*`char`.*bad-argument }
  n := ord(1.5);  { error: `ord`.*(bad-argument|not-ordinal) }
  n := sqr(1, 2);  { error: `sqr`.*argument-count }
  writeln(p^);  { error: `Shape`.*bad-argument }
  writeln(n:5:2);  { error: decimal places.*misplaced-width }
  new(n);  { error: `new`.*bad-argument }
  new(p, 5);  { error: no-such-variant }
  reset(n)  { error: `reset`.*bad-argument }
end.
