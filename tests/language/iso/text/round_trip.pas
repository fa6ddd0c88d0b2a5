{ flags: --std=iso7185 }
{ What write puts in a text file, read gets back. }
program RoundTrip(output);
var t: text; i, j: integer; x, y, third: real;
begin
  third := 1 / 3;
  rewrite(t); writeln(t, maxint, -42, third, -2.5:8:2);
  reset(t); readln(t, i, j, x, y);
  writeln(i = maxint, j:4, x = third:5, y:5:1, eof(t):5)
end.
