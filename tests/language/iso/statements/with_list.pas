{ flags: --std=iso7185 }
{ In a list of records the later ones hide the earlier, and may be their fields. }
program WithList(output);
var
  a: record x, y: integer; inner: record x: char end end;
  b: record y, z: integer end;
  z: integer;
procedure Bump(var n: integer); begin n := n + 1 end;
begin
  z := 0;
  with a, b do begin x := 1; y := 2; z := 3 end;
  with b, a do begin y := 4; Bump(z) end;
  with a, inner do x := 'i';
  writeln(a.x:1, a.y:2, a.inner.x:2, b.y:2, b.z:2, z:2)
end.
