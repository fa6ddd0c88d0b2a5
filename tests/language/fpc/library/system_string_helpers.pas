{ Letter case, repeated characters and other bases. }
var s: ansistring; p: pchar;
begin
  s := 'Mixed 123';
  writeln(upcase('q'), upcase('1'), lowercase('Q'), ' ', upcase(s), ' ', lowercase(s));
  writeln(stringofchar('=', 4), stringofchar('x', 0), '[', space(3), ']');
  writeln(hexstr(255, 4), ' ', binstr(5, 8), ' ', octstr(64, 3), ' ', hexstr(int64(-1), 16));
  p := 'abcdef'; setstring(s, p + 1, 3); write(s, lineending, directoryseparator, slinebreak)
end.
