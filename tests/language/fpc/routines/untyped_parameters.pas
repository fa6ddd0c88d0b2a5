{ An untyped parameter takes a variable of any type. }
procedure Exchange(var a, b; size: integer);
type TBytes = array [1..1000] of byte;
var i: integer; t: byte;
begin
  for i := 1 to size do begin t := TBytes(a)[i]; TBytes(a)[i] := TBytes(b)[i]; TBytes(b)[i] := t end
end;
function First(const data): byte; begin First := pbyte(@data)^ end;
procedure Clear(out data; size: integer); begin fillchar(data, size, 0) end;
var x, y: double; s, t: string[5];
begin
  x := 1.5; y := -2; Exchange(x, y, sizeof(x)); writeln(x:0:1, ' ', y:0:1);
  s := 'left'; t := 'right'; Exchange(s, t, sizeof(s)); writeln(s, ' ', t);
  writeln(First(s), ' ', First(s[1]));
  Clear(x, sizeof(x)); writeln(x:0:1)
end.
