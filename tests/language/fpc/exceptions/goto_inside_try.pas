{ A goto within a try body or a finally part leaves the protection in place. }
uses SysUtils;
label again, skip;
var n: integer;
begin
  try
    try
    again:
      inc(n);
      if n < 3 then goto again;
      raise Exception.Create('after ' + IntToStr(n))
    finally
      if n = 3 then goto skip;
      writeln('skipped');
    skip:
      writeln('finally')
    end
  except on e: Exception do writeln(e.Message) end
end.
