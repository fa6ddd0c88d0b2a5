{ flags: --std=iso7185 }
{ Any ordinal type indexes an array, and a[i, j] abbreviates a[i][j]. }
program ArrayIndexes(output);
type Colour = (red, green, blue); Row = array [-2..2] of integer;
var
  cube: array [boolean, Colour] of Row;
  codes: array [char] of integer;
  top: array [2147483646..maxint] of char;
  bottom: array [-maxint..-2147483646] of char;
  b: boolean; c: Colour; i: integer;
begin
  for b := false to true do
    for c := red to blue do
      for i := -2 to 2 do cube[b, c, i] := 100 * ord(b) + 10 * ord(c) + i;
  writeln(cube[true][blue][-2]:1, cube[false, green][2]:4, cube[true][red, 0]:4);
  codes[chr(200)] := 1; codes['a'] := 2; writeln(codes[chr(200)] + codes['a']:1);
  i := maxint; top[i] := 't'; bottom[-i] := 'b'; writeln(top[maxint], bottom[-maxint])
end.
