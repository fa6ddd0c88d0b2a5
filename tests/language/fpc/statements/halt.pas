{ Halt ends the program from any depth with a status, and runs no finally part. }
procedure Stop(depth: integer);
begin
  if depth = 0 then begin write('stopping'); halt(3) end; { exit: 3 }
  Stop(depth - 1)
end;
begin
  try Stop(5) finally writeln('not reached') end
end.
