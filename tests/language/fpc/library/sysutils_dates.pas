// The calendar, and dates as text.
{$mode objfpc}{$H+}
uses SysUtils;
var
  Moment: TDateTime;
  Year, Month, Day: Word;
begin
  Moment := EncodeDate(2024, 1, 31) + EncodeTime(15, 4, 5, 60);
  DecodeDate(IncMonth(Moment), Year, Month, Day);
  WriteLn(Year, ' ', Month, ' ', Day, ' ', DayOfWeek(Moment), ' ', IsLeapYear(1900));
  WriteLn(FormatDateTime('dddd d mmmm yyyy "at" h:mm:ss.zzz am/pm', Moment), ' ', DateTimeToStr(Moment));
  WriteLn(StrToDate('25-12-1850'): 0: 0, ' ', TimeToStr(StrToTime('1:30 PM')), ' ', Now > Moment);
end.
