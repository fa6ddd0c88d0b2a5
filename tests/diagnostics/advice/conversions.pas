program Conversions;
type Colour = (red, green);
var
  n: longint; x: double; c: char; s: string; b: boolean; shade: Colour;
  letters: set of char;
  code: packed array [1..3] of char;
begin
  n := x;  { error: expected `longint`, found `double`.*type-mismatch }
  n := n / 2;  { error: found `real`.*type-mismatch }
  if n then;  { error: expected `boolean`.*type-mismatch }
  b := 1;  { error: type-mismatch }
  n := '12';  { error: found a string.*type-mismatch }
  n := s;  { error: found `string`.*type-mismatch }
  s := n;  { error: expected `string`.*type-mismatch }
  n := c;  { error: type-mismatch }
  n := shade;  { error: `Colour`.*type-mismatch }
  c := 7;  { error: type-mismatch }
  c := n + 1;  { error: found `integer`.*type-mismatch }
  c := 'é';  { error: type-mismatch }
  c := 'yes';  { error: type-mismatch }
  shade := 'red';  { error: type-mismatch }
  code := 'long';  { error: type-mismatch }
  writeln('n is ' + n);  { error: a string and `longint`.*bad-operands }
  c := c + 1;  { error: bad-operands }
  letters := letters + c;  { error: bad-operands }
  n := integer(s);  { error: bad-cast }
  writeln(n:5:2);  { error: misplaced-width }
  for c := 1 to 5 do;  { error: type-mismatch }
  n := x mod 2;  { error: bad-operands }
  b := c = 1;  { error: bad-operands }
  b := (c = 'y') or 'Y';  { error: bad-operands }
  b := c in 'aeiou'  { error: bad-operands }
end.
