program Labels;
label 1, 2;
begin
  goto 2;  { error: 2.*label-not-placed }
  goto 3;  { error: 3.*undeclared-label }
  1: writeln;
  01: writeln  { error: duplicate-label }
end.
