{ flags: --std=iso7185 }
{ Every form of number, and a range that must not be read as a real. }
program Numbers(output);
var a: array [1..2] of real;
begin
  writeln(0:1, 007:2, 2147483647:11, 00000000000000000000012:3);
  a[1] := 1e2; a[2] := 1E+2;
  writeln(a[1]:6:1, a[2]:6:1, 25e-2:6:2, 0.5E1:6:1, 001.500:6:2, 1e0002:6:1);
  writeln(3.14159265358979323846264338327950288:12:9, 12345678901.0:14:1)
end.
