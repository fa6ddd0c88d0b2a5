{$mode objfpc}
uses SysUtils;
begin
  try
    writeln(StrToInt('one'))
  except
    on e: TObject do writeln(e.Message)  { warning: `Message` belongs to `Exception` }
  end
end.
