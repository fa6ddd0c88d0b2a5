program Exercise;
var n: integer;
begin
  readln(n);
  Now print the square of n, if it is small  { error: ordinary text }
  and say why (or not).
  writeln(n)
end.
