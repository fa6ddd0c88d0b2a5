{ flags: --std=iso7185 }
{ div by zero. }
{ exit: 200 }
program DivByZero(output);
var i: integer;
begin
  writeln('before');
  i := 0;
  writeln(7 div i) { runtime error: division by zero }
end.
