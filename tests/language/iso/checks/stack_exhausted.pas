{ flags: --std=iso7185 }
{ Recursion without end, on one line so that either the entry or the call may be blamed. }
{ exit: 202 }
program StackExhausted(output);
procedure Dive(n: integer); begin if n > 0 then Dive(n + 1); writeln(n) end; { runtime error: stack }
begin
  writeln('before');
  Dive(1)
end.
