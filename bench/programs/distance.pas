{ Table DP: the edit distances of pairs of short strings. }
program Distance;
var
  d: array[0..255, 0..255] of integer;
  a, b: string;
  n, k, i, j, cost: integer;
  seed, total: int64;

function Min(x, y: integer): integer;
begin
  if x < y then Min := x else Min := y
end;

procedure RandomWord(var s: string);
var i: integer;
begin
  s := '';
  for i := 1 to 200 + k mod 50 do
  begin
    seed := seed * 48271 mod 2147483647;
    s := s + chr(ord('a') + seed mod 4)
  end
end;

begin
  readln(n);
  seed := 1;
  total := 0;
  for k := 1 to n do
  begin
    RandomWord(a);
    RandomWord(b);
    for i := 0 to length(a) do d[i, 0] := i;
    for j := 0 to length(b) do d[0, j] := j;
    for i := 1 to length(a) do
      for j := 1 to length(b) do
      begin
        if a[i] = b[j] then cost := 0 else cost := 1;
        d[i, j] := Min(Min(d[i - 1, j] + 1, d[i, j - 1] + 1), d[i - 1, j - 1] + cost)
      end;
    total := total + d[length(a), length(b)]
  end;
  writeln(total)
end.
