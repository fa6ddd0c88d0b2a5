{ flags: --std=iso7185 }
{ Each activation has its own variables, arrays and for loops included. }
program RecursiveLocals(output);
function Paths(depth: integer): integer;
var below: array [1..3] of integer; i: integer;
begin
  for i := 1 to 3 do
    if depth = 0 then below[i] := i else below[i] := i * Paths(depth - 1);
  Paths := below[1] + below[2] + below[3]
end;
function Sum(n: integer): integer;
begin if n = 0 then Sum := 0 else Sum := n + Sum(n - 1) end;
begin writeln(Paths(3):1, Sum(10000):9) end.
