{ flags: --std=iso7185 }
{ A value parameter is a copy, made at the call, even if the original then changes. }
program ValueParameters(output);
type Row = array [1..2] of integer; Box = record n: integer end; Digits = set of 0..9;
var r: Row; b: Box; s: Digits;
procedure ChangeCopies(x: Row; y: Box; z: Digits);
begin x[1] := 0; y.n := 0; z := []; writeln(x[1]:1, x[2]:2, y.n:2, z = []:6) end;
procedure ChangeOriginals(x: Row; y: Box; z: Digits);
begin r[1] := 9; b.n := 9; s := [9]; writeln(x[1]:1, x[2]:2, y.n:2, z = [4]:6) end;
begin
  r[1] := 1; r[2] := 2; b.n := 3; s := [4];
  ChangeCopies(r, b, s); ChangeOriginals(r, b, s)
end.
