{ flags: --std=iso7185 }
{ The program's name means nothing inside it, and names of the C library are free too. }
program main(output);
var main, printf, stdout: integer;
procedure exit(code: integer); begin writeln('exit ', code:1) end;
function malloc(n: integer): integer; begin malloc := n + 1 end;
procedure memcpy; begin writeln('memcpy') end;
function sin(x: real): real; begin sin := x + 1 end;
begin
  main := 1; printf := 2; stdout := 3;
  exit(malloc(main + printf + stdout)); memcpy; writeln(sin(0):3:1, cos(0):4:1)
end.
