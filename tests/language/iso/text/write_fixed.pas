{ flags: --std=iso7185 }
{ Fixed-point form: padding, a field too narrow, carries, and ties away from zero. }
program WriteFixed(output);
begin
  writeln(1.5:8:2, -1.5:8:2, 0.0:8:3);
  writeln(123.456:1:1, '|', -123.456:2:2, '|', 0.001:1:2);
  writeln(9.996:1:2, '|', 0.96:1:1, '|', -99.99:1:1);
  writeln(0.125:1:2, '|', -0.125:1:2, '|', 2.25:1:1, '|', 0.375:1:2);
  writeln(1e15:1:1, '|', 0.5:1:20)
end.
