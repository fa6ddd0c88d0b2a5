{ The type of a real expression follows from its operands. }
var s: single; d: double; e: extended; i, j: integer;
begin
  s := 1.1; d := 1.1; e := 1.1; i := 1; j := 3;
  writeln(i / j); writeln(s * s); writeln(s / j); writeln(s * d); writeln(d * e);
  writeln(s * 0.5); writeln(d * 0.5); writeln(d * 0.1); writeln(i * 0.5); writeln(i * 0.1);
  writeln(sqrt(s)); writeln(sqrt(d)); writeln(sqrt(j)); writeln(sqr(d)); writeln(abs(-s))
end.
