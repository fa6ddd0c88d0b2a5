{ Numbers of each size are read across blanks and lines, and ReadLn drops the rest. }
var b: byte; i: integer; n: int64; q: qword; x, y: double; s: single;
begin
  read(b, i); readln(n); writeln(b, ' ', i, ' ', n);
  readln(q); writeln(q);
  readln(x, y, s); writeln(x:0:2, ' ', y:0:2, ' ', s:0:2);
  readln(i, n); writeln(i, ' ', n)
end.
