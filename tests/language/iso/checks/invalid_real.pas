{ flags: --std=iso7185 }
{ A real in the input lacks the digits before its exponent. }
{ exit: 106 }
program InvalidReal(input, output);
var x: real;
begin
  writeln('before');
  read(x) { runtime error: . }
end.
