{ flags: --std=iso7185 }
{ Floating-point form fills its width with digits, and keeps at least one after the point. }
program WriteFloating(output);
var width: integer;
begin
  writeln(1.5); writeln(-0.03125); writeln(0.0);
  for width := 8 to 12 do writeln(1234.0:width);
  writeln(-1234.0:1, 9.99:9, 1.25:9, -1.125:10);
  writeln(1e100:10, 2.5e-300:10);
  writeln(0.5:30)
end.
