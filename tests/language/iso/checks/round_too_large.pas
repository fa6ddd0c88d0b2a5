{ flags: --std=iso7185 }
{ Rounding carries the value past maxint. }
{ exit: 207 }
program RoundTooLarge(output);
var x: real;
begin
  writeln('before');
  x := 2147483647.5;
  writeln(round(x)) { runtime error: does not fit }
end.
