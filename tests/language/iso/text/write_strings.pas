{ flags: --std=iso7185 }
{ A width pads characters, strings and booleans on the left, or cuts them on the right. }
program WriteStrings(output);
var s: packed array [1..4] of char; width: integer;
begin
  s := 'word';
  writeln('c', 'c':1, 'c':3, '|', s, '|', true, '|', false);
  for width := 1 to 6 do writeln(s:width, '|', 'text':width, '|', true:width, '|', false:width)
end.
