{ Slips of the first week. One run of `pasc check` finds them all. }
program SyntaxSlips(input, output);

const
  PassMark := 50;  { error: wrong-token }

var
  mark, passes: integer;

begin
  passes = 0;  { error: wrong-token }
  while not eof do
  begin
    readln(mark)  { error: `;`.*missing-token }
    if mark >= PassMark then
      passes := passes + 1;  { error: semicolon-before-else }
    else
      writeln('Failed with ', mark);
    if 90 <= mark <= 100 then  { error: chained-comparison }
      writeln('Distinction')
  end;
  writeln(passes, ' passed')
end.
