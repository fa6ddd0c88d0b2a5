{ flags: --std=iso7185 }
{ A text file is read beyond its last line. }
{ exit: 100 }
program ReadTextPastEnd(input, output);
var c: char;
begin
  writeln('before');
  readln;
  read(c) { runtime error: . }
end.
