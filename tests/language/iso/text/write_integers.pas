{ flags: --std=iso7185 }
{ An integer takes 11 columns unless told, and is never cut. }
program WriteIntegers(output);
var width: integer;
begin
  writeln(0, -1, maxint, -maxint);
  for width := 1 to 5 do write('|', 123:width, '|', -45:width);
  writeln;
  writeln(7:70)
end.
