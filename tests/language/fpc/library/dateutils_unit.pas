{ Calendar questions and intervals, across a leap day and the turn of a year. }
uses SysUtils, DateUtils;

procedure Show(moment: TDateTime);
begin
  writeln(FormatDateTime('yyyy-mm-dd hh:nn:ss.zzz', moment))
end;

var a, b: TDateTime; day: integer;
begin
  a := EncodeDateTime(2020, 2, 29, 13, 45, 10, 250);
  b := EncodeDateTime(2023, 1, 1, 1, 0, 0, 0);
  writeln(YearOf(a), ' ', MonthOf(a), ' ', DayOf(a), ' ', HourOf(a), ' ', MinuteOf(a), ' ', SecondOf(a));
  writeln(DaysInMonth(a), ' ', DaysInYear(a), ' ', DayOfTheYear(a), ' ', IsValidDate(2023, 2, 29));
  for day := -1 to 2 do writeln(DayOfTheWeek(b + day), ' ', WeekOf(b + day));
  writeln(YearsBetween(a, b), ' ', MonthsBetween(a, b), ' ', WeeksBetween(a, b), ' ', DaysBetween(b, a));
  writeln(HoursBetween(a, b), ' ', MinutesBetween(a, b), ' ', SecondsBetween(a, b), ' ', MilliSecondsBetween(a, b));
  writeln(DaySpan(a, b):0:4, ' ', SecondSpan(a, b):0:2, ' ', CompareDateTime(a, b), ' ', SameDate(a, a + 0.1));
  Show(IncYear(a));
  Show(IncWeek(a, -9));
  Show(IncHour(a, 11));
  Show(IncMinute(EncodeDate(1850, 1, 1), 90));
  Show(StartOfTheMonth(a));
  Show(UnixToDateTime(1000000000));
  writeln(DateTimeToUnix(b))
end.
