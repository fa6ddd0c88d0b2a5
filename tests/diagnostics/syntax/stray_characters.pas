program StrayCharacters;
var n: integer;
begin
  n := 1 ? 2;  { error: `\?`.*stray-character }
  n := 3 × 4;  { error: `×`.*stray-character }
  n := 5 ??? 6  { error: stray-character }
end.
