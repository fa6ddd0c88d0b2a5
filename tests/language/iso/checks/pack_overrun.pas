{ flags: --std=iso7185 }
{ pack would run past the end of the unpacked array. }
{ exit: 201 }
program PackOverrun(output);
var a: array [1..10] of integer; i: integer;
  z: packed array [1..4] of integer;
begin
  writeln('before');
  for i := 1 to 10 do a[i] := i;
  i := 8;
  pack(a, i, z) { runtime error: outside }
end.
