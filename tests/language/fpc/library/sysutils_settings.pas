{ Dates follow the settings that are passed, and text that is no date gives the fallback. }
uses SysUtils;
var settings: TFormatSettings; n: longint = $12345678;
begin
  settings := DefaultFormatSettings;
  settings.DateSeparator := '.';
  settings.TimeSeparator := '_';
  writeln(DateToStr(45000.75, settings), ' ', TimeToStr(45000.75, settings), ' ', DateTimeToStr(45000.75, settings));
  writeln(StrToDateDef('never', 7):0:1, ' ', StrToTimeDef('12:00', 7):0:1, ' ', StrToDateTimeDef('x', 2):0:1);
  settings.DecimalSeparator := ',';
  settings.ThousandSeparator := '.';
  writeln(StrToFloatDef('1,5', 7, settings):0:1, ' ', StrToFloatDef('x', 7, settings):0:1);
  writeln(LongRec(n).Hi, ' ', LongRec(n).Bytes[0])
end.
