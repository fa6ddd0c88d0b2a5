{ Any ordinal type indexes an array, and Low, High and Length describe it. }
type Day = (mon, tue, wed);
var
  byDay: array [Day, boolean] of byte; byChar: array [char] of word; byByte: array [byte] of boolean;
  around, other: array [-2..2] of int64; d: Day;
begin
  writeln(low(byDay), ' ', high(byDay), ' ', high(byDay[mon]), ' ', length(byDay), ' ', sizeof(byDay));
  writeln(ord(high(byChar)), ' ', length(byByte), ' ', low(around), ' ', sizeof(around));
  for d := low(Day) to high(Day) do inc(byDay[d, d > mon], ord(d));
  writeln(byDay[wed][true]);
  around[-2] := 5; other := around; around[-2] := 6; writeln(other[-2])
end.
