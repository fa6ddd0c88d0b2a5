{ flags: --std=iso7185 }
{ readln passes over the rest of the line, and input ends with a line end even if its file does not. }
program ReadlnSkips(input, output);
var i, j: integer; c: char;
begin
  readln(i); readln; readln(input, j, c); writeln(i:1, j:2, c);
  readln(i, j); writeln(i:1, j:2);
  writeln(output, input^, eoln(input):6);
  get(input); writeln(eoln, eof:6);
  readln; writeln(eof(input))
end.
