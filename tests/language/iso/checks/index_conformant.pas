{ flags: --std=iso7185 }
{ An index outside the bounds that a conformant array was given. }
{ exit: 201 }
program IndexConformant(output);
var a: array [1..10] of integer;
procedure Overrun(var v: array [lo..hi: integer] of integer);
begin
  v[hi + 1] := 0 { runtime error: index 11 is outside 1\.\.10 }
end;
begin
  writeln('before');
  Overrun(a)
end.
