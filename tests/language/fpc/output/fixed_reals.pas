{ Rounding and padding with a width and a number of decimals. }
const values: array [1..10] of double = (0, 0.5, 1.5, 2.5, 0.125, 2.675, -0.004, 9.995, 99.9999, 123456789.125);
var x: double; s: single;
begin
  for x in values do writeln(x:0:0, '|', x:0:2, '|', x:8:1, '|', x:2:4);
  x := 0.1; s := 0.1; writeln(x:0:20, ' ', s:0:12);
  x := 1e22; writeln(x:0:1)
end.
