{ The parameters, ExitCode and an exit procedure in Turbo Pascal's manner. }
var previous: pointer;
procedure Farewell;
begin
  exitproc := previous; writeln('leaving with ', exitcode)
end;
begin
  writeln(paramcount, ' [', paramstr(1), '] ', paramstr(0) <> '');
  previous := exitproc; exitproc := @Farewell;
  exitcode := 5 { exit: 5 }
end.
