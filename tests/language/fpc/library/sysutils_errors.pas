// Failed conversions raise EConvertError, and faults fit the hierarchy.
{$mode objfpc}{$H+}
uses SysUtils;
var
  Step, Zero: Integer;
begin
  Zero := 0;
  for Step := 1 to 6 do
    try
      case Step of
        1: StrToInt('twelve');
        2: StrToFloat('1..2');
        3: Format('%d', ['text']);
        4: EncodeDate(2001, 2, 29);
        5: Abort;
        6: Zero := Step div Zero;
      end;
    except
      on E: Exception do
        WriteLn(E.ClassName, ': ', E.Message, ' ', E is EIntError);
    end;
end.
