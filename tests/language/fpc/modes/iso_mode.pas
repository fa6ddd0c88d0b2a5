{ ISO mode has the standard's widths, lower-case Booleans and a mod that is never negative. }
{$mode iso}
program IsoMode(output);
var n: integer;
begin
  n := -7;
  writeln(n, n mod 3, n < 0, 'abcdef':3)
end.
