{ A pchar points at zero-terminated text, which can be indexed and walked. }
const motto: pchar = 'carpe diem';
var p, q: pchar; s: ansistring; buffer: array [0..7] of char;
function Count(text: pchar; c: char): integer;
begin
  Result := 0;
  while text^ <> #0 do begin if text^ = c then inc(Result); inc(text) end
end;
begin
  p := motto; q := p + 6;
  writeln(p, '|', q, '|', p[1], q[-2], (q + 1)^, ' ', q - p, ' ', length(p));
  s := q; s := s + '!'; writeln(s, ' ', Count(pchar(s), 'e'), Count('eee', 'e'), Count('e', 'e'));
  buffer := 'abc'; p := buffer; p[0] := 'X'; writeln(buffer, ' ', string(p), ' ', strpas(@buffer[1]));
  s := ''; p := pchar(s); writeln(p <> nil, ' ', ord(p^));
  p := nil; s := p; writeln(length(s))
end.
