{ A string may stand on both sides of an assignment or a call. }
{$H+}
var s: string; i: integer;
function Reversed(const text: string): string;
var c: char;
begin
  Result := '';
  for c in text do Result := c + Result
end;
begin
  s := 'ab'; s := s; s := s + s; s := s + '-' + s; writeln(s); { warning: self-assignment }
  s := Reversed(s); writeln(s);
  s := copy(s, 3, 4) + s[1]; writeln(s);
  insert(s, s, 3); writeln(s);
  s := s[length(s)]; writeln(s, Reversed('xyz')[1]);
  for i := 1 to 100000 do s := s + chr(ord('a') + i mod 26);
  writeln(length(s), ' ', copy(s, length(s) - 4, maxint))
end.
