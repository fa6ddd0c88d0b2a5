{ flags: --std=iso7185 }
{ trunc goes towards zero, and round takes halves away from zero. }
program RoundTrunc(output);
var i: integer; x: real;
begin
  for i := -5 to 5 do write(round(i / 2):3); writeln;
  for i := -5 to 5 do write(trunc(i / 2):3); writeln;
  writeln(round(2.5):3, round(-2.5):3, round(2.49):3, trunc(-0.99):3);
  x := 2147483647.25; writeln(round(x):1, trunc(x + 0.5):11, round(-x):12)
end.
