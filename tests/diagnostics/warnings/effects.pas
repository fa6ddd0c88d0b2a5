uses SysUtils;
var s: string; a: array [1..2] of Integer;

function Twice(n: Integer): Integer;
begin
  Twice := 2 * n
end;

function Factorial(n: Integer): Integer;
begin
  if n = 0 then Factorial := 1;
  Factorial := n * Factorial(n - 1) { warning: endless-recursion }
end;

begin
  s := 'word';
  UpperCase(s); { warning: the result of `UpperCase` is thrown away }
  a[1] := 1; a[2] := 2;
  Twice(a[1]); { warning: unused-result }
  a[1] := a[2];
  a[2] := a[1]; { warning: broken-swap }
  a[1] := a[1]; { warning: self-assignment }
  if ParamCount > 0 then WriteLn(Factorial(3))
end.
