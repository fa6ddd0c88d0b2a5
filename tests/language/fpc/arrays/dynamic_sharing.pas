{ Assignment shares a dynamic array, and Copy and SetLength separate it. }
type TInts = array of integer;
var a, b: TInts;
procedure Poke(v: TInts); begin v[0] := 7; setlength(v, 9); v[1] := 8 end;
procedure Grow(var v: TInts); begin setlength(v, length(v) + 1) end;
begin
  setlength(a, 3); b := a; b[0] := 1; writeln(a[0], ' ', a = b);
  b := copy(a); b[0] := 2; writeln(a[0], ' ', a = b);
  b := a; setlength(b, 3); b[0] := 3; writeln(a[0]);
  Poke(a); writeln(a[0], a[1], length(a));
  b := a; Grow(a); writeln(length(a), length(b));
  a := nil; writeln(b[0]);
  writeln(length(copy(b, 1, 100)), length(copy(b, 5, 1)), length(copy(b, 1)))
end.
