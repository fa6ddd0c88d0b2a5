{ flags: --std=iso7185 }
{ The result of trunc is not an integer. }
{ exit: 207 }
program TruncTooLarge(output);
var x: real;
begin
  writeln('before');
  x := 2147483648.0;
  writeln(trunc(x)) { runtime error: does not fit }
end.
