// Calculations with dates and times.
unit DateUtils;
{$mode objfpc}{$H+}

interface

uses SysUtils;

const
  DaysPerWeek = 7;
  MonthsPerYear = 12;
  ApproxDaysPerMonth = 30.4375;
  ApproxDaysPerYear = 365.25;
  DayMonday = 1;
  DayTuesday = 2;
  DayWednesday = 3;
  DayThursday = 4;
  DayFriday = 5;
  DaySaturday = 6;
  DaySunday = 7;

// dateutils_calendar.inc
function Today: TDateTime;
function Yesterday: TDateTime;
function Tomorrow: TDateTime;
function DateOf(Value: TDateTime): TDateTime;
function TimeOf(Value: TDateTime): TDateTime;
function YearOf(Value: TDateTime): Word;
function MonthOf(Value: TDateTime): Word;
function DayOf(Value: TDateTime): Word;
function HourOf(Value: TDateTime): Word;
function MinuteOf(Value: TDateTime): Word;
function SecondOf(Value: TDateTime): Word;
function MilliSecondOf(Value: TDateTime): Word;
function IsValidDate(Year, Month, Day: Word): Boolean;
function EncodeDateTime(Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): TDateTime;
procedure DecodeDateTime(Value: TDateTime; out Year, Month, Day, Hour, Minute, Second, MilliSecond: Word);
function IsInLeapYear(Value: TDateTime): Boolean;
function DaysInAYear(Year: Word): Word;
function DaysInYear(Value: TDateTime): Word;
function DaysInAMonth(Year, Month: Word): Word;
function DaysInMonth(Value: TDateTime): Word;
function StartOfTheYear(Value: TDateTime): TDateTime;
function StartOfTheMonth(Value: TDateTime): TDateTime;
function DayOfTheYear(Value: TDateTime): Word;
function DayOfTheMonth(Value: TDateTime): Word;
function DayOfTheWeek(Value: TDateTime): Word;
function WeekOfTheYear(Value: TDateTime): Word;
function WeekOf(Value: TDateTime): Word;

// dateutils_intervals.inc
function MilliSecondsBetween(A, B: TDateTime): Int64;
function SecondsBetween(A, B: TDateTime): Int64;
function MinutesBetween(A, B: TDateTime): Int64;
function HoursBetween(A, B: TDateTime): Int64;
function DaysBetween(A, B: TDateTime): Integer;
function WeeksBetween(A, B: TDateTime): Integer;
function MilliSecondSpan(A, B: TDateTime): Double;
function SecondSpan(A, B: TDateTime): Double;
function MinuteSpan(A, B: TDateTime): Double;
function HourSpan(A, B: TDateTime): Double;
function DaySpan(A, B: TDateTime): Double;
function WeekSpan(A, B: TDateTime): Double;
function MonthsBetween(A, B: TDateTime): Integer;
function YearsBetween(A, B: TDateTime): Integer;
function IncMilliSecond(Value: TDateTime; Count: Int64 = 1): TDateTime;
function IncSecond(Value: TDateTime; Count: Int64 = 1): TDateTime;
function IncMinute(Value: TDateTime; Count: Int64 = 1): TDateTime;
function IncHour(Value: TDateTime; Count: Int64 = 1): TDateTime;
function IncDay(Value: TDateTime; Count: Int64 = 1): TDateTime;
function IncWeek(Value: TDateTime; Count: Int64 = 1): TDateTime;
function IncYear(Value: TDateTime; Count: Integer = 1): TDateTime;
function CompareDateTime(A, B: TDateTime): Integer;
function CompareDate(A, B: TDateTime): Integer;
function SameDateTime(A, B: TDateTime): Boolean;
function SameDate(A, B: TDateTime): Boolean;
function DateTimeToUnix(Value: TDateTime): Int64;
function UnixToDateTime(Seconds: Int64): TDateTime;

implementation

{$I dateutils_calendar.inc}
{$I dateutils_intervals.inc}

end.
