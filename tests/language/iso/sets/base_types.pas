{ flags: --std=iso7185 }
{ Sets of characters, booleans and enumerations, packed or not. }
program BaseTypes(output);
type Colour = (red, green, blue);
var chars: set of char; truths: set of boolean; mix: packed set of Colour; cool: packed set of green..blue;
begin
  chars := ['a'..'c', chr(0), chr(255)];
  writeln('b' in chars, 'd' in chars:6, chr(255) in chars:6, chr(0) in chars:6);
  truths := [1 < 2]; writeln(true in truths, false in truths:6, truths <= [false..true]:6);
  cool := [blue]; mix := cool + [red];
  writeln(red in mix, green in mix:6, red in cool:6, cool <= mix:6)
end.
