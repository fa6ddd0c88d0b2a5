{ Strings of every kind compare by their bytes, whatever their lengths. }
var s: string[10]; a: ansistring; c: char; letters: array [1..3] of char;
begin
  s := 'abc'; a := 'abcd'; c := 'b'; letters := 'abc';
  writeln(s < a, ' ', s = a, ' ', s + 'd' = a, ' ', a < c, ' ', c = 'bb');
  writeln(letters = s, ' ', a > letters, ' ', s = 'abc ', ' ', '' < s);
  writeln('Z' < s, ' ', '10' < '9', ' ', a < #200'x', ' ', s + #0 > s);
  a := ''; s := ''; writeln(a = s, ' ', a <> '', ' ', a >= s)
end.
