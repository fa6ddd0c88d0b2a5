{ A condition may add, and may mention an unknown name where the outcome is already decided. }
const
  Three = 3;
begin
  {$if Three + 1 = 4} writeln('four'); {$endif}
  {$if defined(Absent) and (Absent > 1)} writeln('wrong'); {$else} writeln('absent'); {$endif}
  writeln({$I %FPCTARGETOS%})
end.
