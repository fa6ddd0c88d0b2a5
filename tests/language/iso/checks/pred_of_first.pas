{ flags: --std=iso7185 }
{ The first value of an enumeration has no predecessor. }
{ exit: 201 }
program PredOfFirst(output);
type Colour = (red, green, blue);
var c: Colour;
begin
  writeln('before');
  c := red;
  writeln(ord(pred(c))) { runtime error: value .* is outside }
end.
