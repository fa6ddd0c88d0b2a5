{ flags: --std=iso7185 }
{ A value conformant array is a copy, in each activation. }
program ValueCopy(output);
var a: array [1..3] of integer; i, total: integer;
procedure Change(v: array [lo..hi: integer] of integer; depth: integer);
begin
  v[lo] := v[lo] + 100; a[hi] := a[hi] + 1;
  if depth < 2 then Change(a, depth + 1);
  writeln(v[lo]:1, v[hi]:2)
end;
function First(v: array [lo..hi: integer] of integer): integer;
begin v[lo] := v[lo] + 1; First := v[lo] end;
begin
  a[1] := 1; a[2] := 2; a[3] := 3;
  Change(a, 1); writeln(a[1]:1, a[3]:2);
  total := 0; for i := 1 to 1000000 do total := total + First(a);
  writeln(total:1)
end.
