// Intervals between moments. They are counted in whole milliseconds, since a TDateTime is inexact
// and, before its day 0, does not even grow with time.

function ToMilliSeconds(Value: TDateTime): Int64;
var
  Stamp: TTimeStamp;
begin
  Stamp := DateTimeToTimeStamp(Value);
  Result := Int64(Stamp.Date - DateDelta) * MSecsPerDay + Stamp.Time;
end;

function FromMilliSeconds(Count: Int64): TDateTime;
var
  Stamp: TTimeStamp;
begin
  Inc(Count, Int64(DateDelta) * MSecsPerDay);
  Stamp.Date := Count div MSecsPerDay;
  Stamp.Time := Count mod MSecsPerDay;
  Result := TimeStampToDateTime(Stamp);
end;

function MilliSecondsBetween(A, B: TDateTime): Int64;
begin
  Result := Abs(ToMilliSeconds(A) - ToMilliSeconds(B));
end;

function SecondsBetween(A, B: TDateTime): Int64;
begin
  Result := MilliSecondsBetween(A, B) div MSecsPerSec;
end;

function MinutesBetween(A, B: TDateTime): Int64;
begin
  Result := MilliSecondsBetween(A, B) div (SecsPerMin * MSecsPerSec);
end;

function HoursBetween(A, B: TDateTime): Int64;
begin
  Result := MilliSecondsBetween(A, B) div (SecsPerHour * MSecsPerSec);
end;

function DaysBetween(A, B: TDateTime): Integer;
begin
  Result := MilliSecondsBetween(A, B) div MSecsPerDay;
end;

function WeeksBetween(A, B: TDateTime): Integer;
begin
  Result := MilliSecondsBetween(A, B) div (DaysPerWeek * MSecsPerDay);
end;

function MilliSecondSpan(A, B: TDateTime): Double;
begin
  Result := MilliSecondsBetween(A, B);
end;

function SecondSpan(A, B: TDateTime): Double;
begin
  Result := MilliSecondsBetween(A, B) / MSecsPerSec;
end;

function MinuteSpan(A, B: TDateTime): Double;
begin
  Result := MilliSecondsBetween(A, B) / (SecsPerMin * MSecsPerSec);
end;

function HourSpan(A, B: TDateTime): Double;
begin
  Result := MilliSecondsBetween(A, B) / (SecsPerHour * MSecsPerSec);
end;

function DaySpan(A, B: TDateTime): Double;
begin
  Result := MilliSecondsBetween(A, B) / MSecsPerDay;
end;

function WeekSpan(A, B: TDateTime): Double;
begin
  Result := MilliSecondsBetween(A, B) / (DaysPerWeek * MSecsPerDay);
end;

function MonthsBetween(A, B: TDateTime): Integer;
begin
  Result := Trunc(DaySpan(A, B) / ApproxDaysPerMonth);
end;

function YearsBetween(A, B: TDateTime): Integer;
begin
  Result := Trunc(DaySpan(A, B) / ApproxDaysPerYear);
end;

function IncMilliSecond(Value: TDateTime; Count: Int64 = 1): TDateTime;
begin
  Result := FromMilliSeconds(ToMilliSeconds(Value) + Count);
end;

function IncSecond(Value: TDateTime; Count: Int64 = 1): TDateTime;
begin
  Result := IncMilliSecond(Value, Count * MSecsPerSec);
end;

function IncMinute(Value: TDateTime; Count: Int64 = 1): TDateTime;
begin
  Result := IncMilliSecond(Value, Count * SecsPerMin * MSecsPerSec);
end;

function IncHour(Value: TDateTime; Count: Int64 = 1): TDateTime;
begin
  Result := IncMilliSecond(Value, Count * SecsPerHour * MSecsPerSec);
end;

function IncDay(Value: TDateTime; Count: Int64 = 1): TDateTime;
begin
  Result := IncMilliSecond(Value, Count * MSecsPerDay);
end;

function IncWeek(Value: TDateTime; Count: Int64 = 1): TDateTime;
begin
  Result := IncMilliSecond(Value, Count * DaysPerWeek * MSecsPerDay);
end;

function IncYear(Value: TDateTime; Count: Integer = 1): TDateTime;
begin
  Result := IncMonth(Value, Count * MonthsPerYear);
end;

function CompareDateTime(A, B: TDateTime): Integer;
begin
  Result := Ord(ToMilliSeconds(A) > ToMilliSeconds(B)) - Ord(ToMilliSeconds(A) < ToMilliSeconds(B));
end;

function CompareDate(A, B: TDateTime): Integer;
begin
  Result := CompareDateTime(DateOf(A), DateOf(B));
end;

function SameDateTime(A, B: TDateTime): Boolean;
begin
  Result := CompareDateTime(A, B) = 0;
end;

function SameDate(A, B: TDateTime): Boolean;
begin
  Result := CompareDate(A, B) = 0;
end;

function DateTimeToUnix(Value: TDateTime): Int64;
begin
  Result := ToMilliSeconds(Value) div MSecsPerSec - Int64(UnixDateDelta) * SecsPerDay;
end;

function UnixToDateTime(Seconds: Int64): TDateTime;
begin
  Result := IncSecond(UnixDateDelta, Seconds);
end;
