{ Reading a string stops at its capacity or at the end of the line. }
var tag: string[3]; line: string; long: ansistring; c: char; n: integer;
begin
  read(tag); readln(line); writeln('[', tag, '][', line, ']');
  read(n, c); readln(long); writeln(n, '[', c, '][', long, ']');
  read(line); read(long); read(c); writeln('[', line, '][', long, ']', ord(c)); { warning: unread-line-end }
  while not eof do begin readln(long); writeln(length(long), ':', long) end
end.
