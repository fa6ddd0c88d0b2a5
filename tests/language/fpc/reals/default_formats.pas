{ Each real type has its own digits when no width is given. }
var s: single; d: double; e: extended; r: real; c: comp;
begin
  writeln(sizeof(s), ' ', sizeof(d), ' ', sizeof(e), ' ', sizeof(r), ' ', sizeof(c));
  e := 1; e := e / 3; s := e; d := e; r := -e; c := 12345;
  writeln(s); writeln(d); writeln(e); writeln(r); writeln(c);
  s := 0; d := 1e300; e := 1e-4000;
  writeln(s); writeln(d); writeln(e)
end.
