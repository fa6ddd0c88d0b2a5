{ flags: --std=iso7185 }
{ A for loop may end at the last value of its type without overflow. }
program ForLimits(output);
type Colour = (red, green, blue);
var i, count: integer; c: char; b: boolean; k: Colour; small: 0..255;
begin
  for i := maxint - 1 to maxint do write(i:12); writeln;
  for i := -maxint + 1 downto -maxint do write(i:12); writeln;
  count := 0; for c := chr(0) to chr(255) do count := count + 1; writeln(count:1);
  count := 0; for small := 255 downto 0 do count := count + small; writeln(count:1);
  for b := true downto false do write(b:6);
  for k := red to blue do write(ord(k):2);
  writeln
end.
