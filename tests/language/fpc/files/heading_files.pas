{ A file that only the heading names is a text file, as in the Pascal-P compilers. }
program HeadingFiles(output, notes);
var
  number: integer;
begin
  rewrite(notes);
  writeln(notes, 42);
  reset(notes);
  read(notes, number);
  writeln(number)
end.
