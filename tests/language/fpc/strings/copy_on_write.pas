{ Ansistrings share their text until one of them is changed. }
{$H+}
const greeting = 'hello';
var a, b: string; i: integer;
procedure Spoil(s: string); begin s[1] := '#'; write(s, ' ') end;
procedure Mark(var c: char); begin c := '*' end;
begin
  a := greeting; a := a + '!'; b := a;
  writeln(pointer(a) = pointer(b));
  b[1] := 'J'; writeln(a, ' ', b, ' ', pointer(a) = pointer(b));
  Spoil(a); writeln(a);
  b := a; Mark(b[2]); writeln(a, ' ', b);
  b := a; inc(b[1]); writeln(a, ' ', b);
  b := a; fillchar(b[1], 2, '-'); writeln(a, ' ', b);
  b := a; setlength(b, 2); writeln(a, ' ', b);
  b := a; delete(b, 1, 1); writeln(a, ' ', b);
  b := a; b := b + '?'; writeln(a, ' ', b);
  for i := 1 to 2 do begin b := greeting; b[i] := '_'; writeln(b) end;
  a := ''; writeln(pointer(a) = nil)
end.
