// Integers and Booleans to and from text.
{$mode objfpc}{$H+}
uses SysUtils;
var
  N: LongInt;
begin
  WriteLn(IntToStr(-42), ' ', IntToStr(High(QWord)), ' ', IntToHex(255, 4), ' ', IntToHex(Int64(-1), 2));
  WriteLn(StrToInt('$1F'), ' ', StrToIntDef('x', 7), ' ', StrToInt64('-9000000000'), ' ', TryStrToInt('1 ', N));
  WriteLn(BoolToStr(True), ' ', BoolToStr(False, True), ' ', StrToBool('TRUE'), ' ', StrToBool('0'));
end.
