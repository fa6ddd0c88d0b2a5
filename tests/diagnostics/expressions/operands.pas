program Operands;
var n: integer; x: real; b: boolean; digits: set of 0..9;
begin
  b := -b;  { error: `-`.*`boolean`.*bad-operands }
  b := not x;  { error: `not`.*`real`.*bad-operands }
  n := x div 2;  { error: `div`.*`real`.*bad-operands }
  b := n = 'a';  { error: `integer` and `char`.*bad-operands }
  b := 'a' in digits;  { error: `in`.*bad-operands }
  b := 1 < n < 9  { error: chained-comparison }
end.
