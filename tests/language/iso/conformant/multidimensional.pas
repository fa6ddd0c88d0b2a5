{ flags: --std=iso7185 }
{ The abbreviated and the full form of a schema with several dimensions mean the same. }
program Multidimensional(output);
var m: array [1..2, 0..2] of integer; cube: array [boolean, 1..2, 'a'..'c'] of integer;
procedure Fill(var v: array [r1..r2: integer; c1..c2: integer] of integer);
var r, c: integer;
begin for r := r1 to r2 do for c := c1 to c2 do v[r][c] := 10 * r + c end;
procedure Show(v: array [r1..r2: integer] of array [c1..c2: integer] of integer);
var r, c: integer;
begin for r := r1 to r2 do begin for c := c1 to c2 do write(v[r, c]:3); writeln end end;
procedure Number(var v: array [a..b: boolean; c..d: integer; e..f: char] of integer);
var i: boolean; j, n: integer; k: char;
begin
  n := 0;
  for i := a to b do for j := c to d do for k := e to f do begin n := n + 1; v[i, j, k] := n end
end;
begin
  Fill(m); Show(m); Number(cube);
  writeln(m[2, 0]:1, cube[false, 2, 'a']:3, cube[true, 1, 'b']:3, cube[true, 2, 'c']:3)
end.
