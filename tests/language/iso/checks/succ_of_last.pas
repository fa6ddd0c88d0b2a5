{ flags: --std=iso7185 }
{ The last value of an enumeration has no successor. }
{ exit: 201 }
program SuccOfLast(output);
type Colour = (red, green, blue);
var c: Colour;
begin
  writeln('before');
  c := blue;
  writeln(ord(succ(c))) { runtime error: value .* is outside }
end.
