{ flags: --std=iso7185 }
program Expressions(output);
var n: integer; name: packed array [1..5] of char;
begin
  writeln('');  { error: empty-string|extension }
  n := 10div 2;  { error: malformed-number }
  n := 2147483648;  { error: 2147483647.*number-too-large }
  n := n and 1;  { error: bad-operands|extension }
  n := not n;  { error: bad-operands|extension }
  n := trunc(n);  { error: `trunc`.*bad-argument }
  name := 'Ada'  { error: type-mismatch }
end.
