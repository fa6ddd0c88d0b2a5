{ flags: --std=iso7185 }
{ mod by zero. }
{ exit: 200 }
program ModByZero(output);
var i: integer;
begin
  writeln('before');
  i := 0;
  writeln(7 mod i) { runtime error: division by zero }
end.
