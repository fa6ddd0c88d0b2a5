{ flags: --std=iso7185 }
{ Parameters of one section have one type, so they and their rows can be assigned whole. }
program Assigned(output);
var a, b: array [1..2, 1..3] of integer; i, j: integer;
procedure CopyAll(var target, source: array [r1..r2: integer; c1..c2: integer] of integer);
begin target := source end;
procedure CopyRow(var v: array [r1..r2: integer; c1..c2: integer] of integer);
begin v[r1] := v[r2] end;
procedure Locally(x, y: array [r1..r2: integer; c1..c2: integer] of integer);
begin x := y; writeln(x[r1, c2]:1) end;
begin
  for i := 1 to 2 do for j := 1 to 3 do a[i, j] := 10 * i + j;
  CopyAll(b, a); CopyRow(a); Locally(a, b);
  writeln(a[1, 1]:1, a[1, 3]:3, b[1, 1]:3, b[2, 3]:3)
end.
