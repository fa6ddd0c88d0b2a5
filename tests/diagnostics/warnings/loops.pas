program Loops;
const
  Count = 0;
var
  i, n, sum: integer;

procedure Step;
begin
  n := n + 1
end;

begin
  for i := 10 to 1 do writeln(i);  { warning: never runs.*unreachable-code }
  for i := 1 downto 10 do writeln(i);  { warning: never runs.*unreachable-code }
  for i := 1 to Count do writeln(i);
  n := 100;
  sum := 0;
  while n <= 10 do  { warning: never changes `n`.*endless-loop }
    sum := sum + n;
  repeat
    writeln(sum)
  until n > sum;  { warning: never changes `n`.*endless-loop }
  while n <= 20 do Step;
  while n <= 30 do inc(n);
  while n <= 40 do readln(n);
  while n <= 50 do
    if sum > 3 then break
end.
