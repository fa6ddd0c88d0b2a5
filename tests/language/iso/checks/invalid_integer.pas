{ flags: --std=iso7185 }
{ The input holds no integer where one is read. }
{ exit: 106 }
program InvalidInteger(input, output);
var i: integer;
begin
  writeln('before');
  read(i) { runtime error: . }
end.
