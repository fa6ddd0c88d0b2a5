{ Prints the months that the input asks for, each given as a year and a month.
  Shows enumerations, subranges, case statements and field widths. }
program Calendar(input, output);

type
  Weekday = (monday, tuesday, wednesday, thursday, friday, saturday, sunday);
  MonthNumber = 1..12;

var
  wantedYear: integer;
  wantedMonth: MonthNumber;

function IsLeap(year: integer): boolean;
begin
  IsLeap := (year mod 4 = 0) and (year mod 100 <> 0) or (year mod 400 = 0)
end;

function DaysIn(year: integer; month: MonthNumber): integer;
begin
  case month of
    1, 3, 5, 7, 8, 10, 12: DaysIn := 31;
    4, 6, 9, 11: DaysIn := 30;
    2: DaysIn := 28 + ord(IsLeap(year))
  end
end;

function DayAfter(day: Weekday): Weekday;
begin
  if day = sunday then DayAfter := monday else DayAfter := succ(day)
end;

{ Counts from the first day of the year 1, a Monday in the Gregorian calendar. }
function FirstWeekday(year: integer; month: MonthNumber): Weekday;
var
  past, days, i: integer;
  day: Weekday;
begin
  past := year - 1;
  days := 365 * past + past div 4 - past div 100 + past div 400;
  for i := 1 to month - 1 do days := days + DaysIn(year, i);
  day := monday;
  for i := 1 to days mod 7 do day := DayAfter(day);
  FirstWeekday := day
end;

procedure PrintMonth(year: integer; month: MonthNumber);
var
  day: Weekday;
  date, width: integer;
begin
  writeln(year:11, '-', month div 10:1, month mod 10:1);
  writeln(' Mo Tu We Th Fr Sa Su');
  day := FirstWeekday(year, month);
  width := 3 * (ord(day) + 1); { a wide first field skips the empty columns }
  for date := 1 to DaysIn(year, month) do
  begin
    write(date:width);
    width := 3;
    if day = sunday then writeln;
    day := DayAfter(day)
  end;
  if day <> monday then writeln
end;

begin
  while not eof do
  begin
    readln(wantedYear, wantedMonth);
    PrintMonth(wantedYear, wantedMonth);
    if not eof then writeln
  end
end.
