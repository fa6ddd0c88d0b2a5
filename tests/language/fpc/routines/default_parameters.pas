{ Trailing parameters may have default values. }
type TSide = (left, right); TSides = set of TSide;
const base = 10;
procedure Show(n: integer = base * 2; const tag: string = 'none'; x: double = 1; side: TSide = right);
begin writeln(n, ' ', tag, ' ', x:0:1, ' ', side) end;
function Plain(p: pointer = nil; sides: TSides = []): boolean; begin Plain := (p = nil) and (sides = []) end;
function Factorial(n: integer; product: int64 = 1): int64;
begin
  if n = 0 then Result := product else Result := Factorial(n - 1, product * n)
end;
begin
  Show; Show(); Show(1); Show(2, 'x'); Show(3, '', 2.5, left);
  writeln(Plain, ' ', Plain(nil, [left]), ' ', Factorial(20))
end.
