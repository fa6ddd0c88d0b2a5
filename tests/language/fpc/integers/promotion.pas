{ Expressions are computed in 64 bits, whatever the size of their operands. }
var a, b: byte; i, j: longint; c, d: cardinal; n: int64; q: qword;
begin
  a := 200; b := 100;
  writeln(a + b, ' ', b - a, ' ', a * b, ' ', -a, ' ', (a + b) div 2);
  i := 2000000000; j := 2000000000;
  writeln(i + j, ' ', i * j, ' ', (i + j) div 2, ' ', i * j mod 1000000007);
  n := i * j; writeln(n);
  c := 4000000000; d := 4000000001; i := -1;
  writeln(c + d, ' ', c - d, ' ', c * d, ' ', c + i, ' ', c > i, ' ', -c);
  q := high(qword);
  writeln(q div 10, ' ', q mod 10, ' ', q > 1, ' ', q - 1, ' ', q div c);
  i := 100000; writeln(sqr(i), ' ', sqr(int64(i)), ' ', sqr(a))
end.
