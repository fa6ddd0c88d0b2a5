{ flags: --std=iso7185 }
{ A negative number has no square root. }
{ exit: 207 }
program SqrtNegative(output);
var x: real;
begin
  writeln('before');
  x := -1;
  writeln(sqrt(x)) { runtime error: negative }
end.
