{ Inc, Dec and the assignment operators evaluate their target once. }
type Colour = (red, green, blue);
var counts: array [1..3] of integer; calls: integer; c: char; k: Colour; x: double; s: string; digits: set of 0..9;
function Next: integer; begin inc(calls); Next := calls end;
begin
  inc(counts[Next], 5); dec(counts[Next]);
  writeln(counts[1], ' ', counts[2], ' ', calls);
  c := 'a'; inc(c, 3); dec(c); k := red; inc(k, 2); writeln(c, ' ', k);
  calls += 10; calls -= 2; calls *= 1 + 2; inc(calls, -5); writeln(calls);
  x := 1; x += 0.5; x /= 4; writeln(x:0:3);
  s := 'a'; s += 'bc'; s += c; writeln(s);
  digits := [1]; digits += [2, 3]; digits -= [1]; writeln(digits = [2, 3])
end.
