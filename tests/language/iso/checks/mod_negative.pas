{ flags: --std=iso7185 }
{ The right operand of mod must be positive. }
{ exit: 200 }
program ModNegative(output);
var i: integer;
begin
  writeln('before');
  i := -2;
  writeln(7 mod i) { runtime error: negative }
end.
