{ flags: --std=iso7185 }
{ An empty range runs nothing, and its limits need not fit the control variable. }
program ForEmptyRange(output);
var i, n: integer; small: 1..5;
begin
  n := 0;
  for i := 1 to n do writeln('wrong');
  for i := n downto 1 do writeln('wrong');
  for i := maxint to -maxint do writeln('wrong');
  for small := 1 to n do writeln('wrong');
  for small := n + 100 to n + 99 do writeln('wrong');
  for small := n - 1 downto n + 9 do writeln('wrong');
  for i := n to n do writeln('once')
end.
