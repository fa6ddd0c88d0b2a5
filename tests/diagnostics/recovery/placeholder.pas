program Unfinished;
begin
  writeln;
  . . .  { error: still to be written }
end.
