{ flags: --std=iso7185 }
{ Zero has no logarithm. }
{ exit: 207 }
program LnOfZero(output);
var x: real;
begin
  writeln('before');
  x := 0;
  writeln(ln(x)) { runtime error: ln }
end.
