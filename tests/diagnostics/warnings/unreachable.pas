program Unreachable;

procedure Leave;
begin
  exit;
  writeln('after exit')                    { warning: can never run.*unreachable-code }
end;

begin
  Leave;
  while true do halt;
  writeln('after the loop');               { warning: can never run }
  writeln('said once')
end.
