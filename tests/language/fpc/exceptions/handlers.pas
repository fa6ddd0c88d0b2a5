{ The first handler whose class fits takes an exception, and else takes the rest. }
uses SysUtils;
type EShape = class(Exception); ECircle = class(EShape); EOther = class(Exception) end;
procedure Fail(n: integer);
begin
  case n of
    1: raise ECircle.Create('round');
    2: raise EShape.CreateFmt('%d sides on a %s', [5, 'square']);
    3: raise EConvertError.Create('unnamed');
    4: raise EOther.Create('other')
  end
end;
var n: integer;
begin
  for n := 0 to 4 do
    try
      Fail(n); writeln('fine')
    except
      on e: EShape do writeln(e.ClassName, ': ', e.Message, ' ', e is ECircle);
      on ECircle do writeln('never');
      on EConvertError do writeln('conversion');
    else
      writeln('something else')
    end;
  try Fail(1) except write('bare '); writeln('handler') end
end.
