// The parts of a date, and its place in the week, month and year.

function PartsOf(Value: TDateTime): TSystemTime;
begin
  DateTimeToSystemTime(Value, Result);
end;

function Today: TDateTime;
begin
  Result := Date;
end;

function Yesterday: TDateTime;
begin
  Result := Date - 1;
end;

function Tomorrow: TDateTime;
begin
  Result := Date + 1;
end;

function DateOf(Value: TDateTime): TDateTime;
begin
  Result := Int(Value);
end;

function TimeOf(Value: TDateTime): TDateTime;
begin
  Result := Frac(Value);
end;

function YearOf(Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Year;
end;

function MonthOf(Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Month;
end;

function DayOf(Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Day;
end;

function HourOf(Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Hour;
end;

function MinuteOf(Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Minute;
end;

function SecondOf(Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Second;
end;

function MilliSecondOf(Value: TDateTime): Word;
begin
  Result := PartsOf(Value).MilliSecond;
end;

function IsValidDate(Year, Month, Day: Word): Boolean;
var
  Unused: TDateTime;
begin
  Result := TryEncodeDate(Year, Month, Day, Unused);
end;

function EncodeDateTime(Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): TDateTime;
begin
  Result := ComposeDateTime(EncodeDate(Year, Month, Day), EncodeTime(Hour, Minute, Second, MilliSecond));
end;

procedure DecodeDateTime(Value: TDateTime; out Year, Month, Day, Hour, Minute, Second, MilliSecond: Word);
begin
  DecodeDate(Value, Year, Month, Day);
  DecodeTime(Value, Hour, Minute, Second, MilliSecond);
end;

function IsInLeapYear(Value: TDateTime): Boolean;
begin
  Result := IsLeapYear(YearOf(Value));
end;

function DaysInAYear(Year: Word): Word;
begin
  Result := 365 + Ord(IsLeapYear(Year));
end;

function DaysInYear(Value: TDateTime): Word;
begin
  Result := DaysInAYear(YearOf(Value));
end;

function DaysInAMonth(Year, Month: Word): Word;
begin
  Result := MonthDays[IsLeapYear(Year), Month];
end;

function DaysInMonth(Value: TDateTime): Word;
begin
  Result := DaysInAMonth(YearOf(Value), MonthOf(Value));
end;

function StartOfTheYear(Value: TDateTime): TDateTime;
begin
  Result := EncodeDate(YearOf(Value), 1, 1);
end;

function StartOfTheMonth(Value: TDateTime): TDateTime;
begin
  Result := EncodeDate(YearOf(Value), MonthOf(Value), 1);
end;

function DayOfTheYear(Value: TDateTime): Word;
begin
  Result := Trunc(Value) - Trunc(StartOfTheYear(Value)) + 1;
end;

function DayOfTheMonth(Value: TDateTime): Word;
begin
  Result := DayOf(Value);
end;

// 1 is Monday.
function DayOfTheWeek(Value: TDateTime): Word;
begin
  Result := (DayOfWeek(Value) + 5) mod DaysPerWeek + 1;
end;

// By ISO 8601, a week belongs to the year that has its Thursday.
function WeekOfTheYear(Value: TDateTime): Word;
begin
  Result := (DayOfTheYear(Trunc(Value) + DayThursday - DayOfTheWeek(Value)) - 1) div DaysPerWeek + 1;
end;

function WeekOf(Value: TDateTime): Word;
begin
  Result := WeekOfTheYear(Value);
end;
