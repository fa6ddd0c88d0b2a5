{ flags: --std=iso7185 }
{ An index above the bounds. }
{ exit: 201 }
program IndexAbove(output);
var a: array [1..10] of integer; i: integer;
begin
  writeln('before');
  i := 11;
  a[i] := 0 { runtime error: index 11 is outside 1\.\.10 }
end.
