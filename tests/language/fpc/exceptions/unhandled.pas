{ An exception that nobody handles runs the finally parts and ends the program. }
uses SysUtils;
type EStuck = class(Exception);
begin
  try
    raise EStuck.Create('no way out') { runtime error: EStuck: no way out } { exit: 217 }
  finally
    writeln('cleaning up')
  end
end.
