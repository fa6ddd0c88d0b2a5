{ flags: --std=iso7185 }
{ abs and sqr keep their argument's type, and the real functions accept integers. }
program RequiredFunctions(output);
var i: integer; x: real;
begin
  i := -3; x := -1.5;
  writeln(abs(i):1, sqr(i):2, abs(x):4:1, sqr(x):5:2, odd(i):6, odd(i + 1):6, odd(0):6);
  writeln(sqrt(sqr(i)):7:4, sqrt(0):7:4, exp(1):7:4, ln(10):7:4, ln(exp(x)):8:4);
  writeln(sin(1):7:4, cos(i):8:4, 4 * arctan(1):7:4, arctan(x):8:4)
end.
