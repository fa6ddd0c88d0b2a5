program Arguments;
var n: integer; x: real;
procedure Add(var sum: integer; amount: integer); begin end;
begin
  Add(n);  { error: 2 arguments.*argument-count }
  Add(n, 1, 2);  { error: has 3.*argument-count }
  Add(1, 1);  { error: must be a variable.*var-argument }
  Add(x, 1);  { error: `real`.*var-argument }
  Add(n, x);  { error: `real`.*type-mismatch }
  Add(n, 1:2);  { error: field width.*misplaced-width }
  n := Add(n, 1)  { error: no-value }
end.
