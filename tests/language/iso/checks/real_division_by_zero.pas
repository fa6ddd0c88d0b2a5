{ flags: --std=iso7185 }
{ A real is divided by zero. }
{ exit: 208 }
program RealDivisionByZero(output);
var x: real;
begin
  writeln('before');
  x := 0;
  writeln(7 / x) { runtime error: division by zero }
end.
