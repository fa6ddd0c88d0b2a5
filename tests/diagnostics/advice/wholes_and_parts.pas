program WholesAndParts;
var
  n: integer; b: boolean; link: ^integer;
  row, other: array [1..3] of integer;
  p: record x, y: integer end;
  q: record x, y: integer end;
  points: array [1..3] of record x: integer end;
begin
  n := link;  { error: type-mismatch }
  link := n;  { error: type-mismatch }
  n := n + row;  { error: bad-operands }
  row := 0;  { error: type-mismatch }
  n := p;  { error: type-mismatch }
  p := q;  { error: written alike.*type-mismatch }
  b := row = other;  { error: bad-operands }
  writeln(row);  { error: bad-argument }
  readln(p);  { error: bad-argument }
  readln(b);  { error: bad-argument }
  readln('Your age? ', n);  { error: not-variable }
  points.x := 1;  { error: bad-selector }
  n := row.length;  { error: bad-selector }
  n := n^;  { error: bad-selector }
  n := n(n + 1)  { error: wrong-kind-of-name }
end.
