{ A stored integer wraps to the size of its variable. }
var b: byte; s: shortint; w: word; i: longint; c: cardinal; n: int64; q: qword;
begin
  b := 255; inc(b); s := 127; s := s + 1; w := 0; dec(w);
  writeln(b, ' ', s, ' ', w);
  i := maxlongint; i := i + 1; c := 0; c := c - 1;
  writeln(i, ' ', c);
  n := high(int64); n := n + 1; q := 0; dec(q);
  writeln(n, ' ', q);
  i := 1; n := 1;
  for b := 1 to 25 do begin i := i * b; n := n * b end;
  writeln(i, ' ', n);
  c := 2166136261;
  for b := ord('a') to ord('e') do c := (c xor b) * 16777619;
  writeln(c)
end.
