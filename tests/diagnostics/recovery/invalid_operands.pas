{ What is wrong is reported where it stands, and by nothing that contains it. }
program InvalidOperands;
var n: integer; row: array [1..3] of integer;
procedure Add(var sum: integer; amount: real); begin end;
begin
  n := -(a + 1) * 2 div n;  { error: `a`.*undeclared-name }
  if not (b < 1) and (n in [b, 1..b]) then;  { error: `b`.*undeclared-name }
  row[c] := c[1].next^.value;  { error: `c`.*undeclared-name }
  Add(d, sqrt(d));  { error: `d`.*undeclared-name }
  writeln(e:e:e, ord(e), succ(e));  { error: `e`.*undeclared-name }
  for f := f to f do read(f);  { error: `f`.*undeclared-name }
  case g of 1: ; 'a': end;  { error: `g`.*undeclared-name }
  with h do anyField := 1;  { error: `h`.*undeclared-name }
  Missing(n, row, 1);  { error: `Missing`.*undeclared-name }
  row := (n + true) * 2.5  { error: bad-operands }
end.
