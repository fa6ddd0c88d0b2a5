{ flags: --std=iso7185 }
{ div truncates towards zero and mod is never negative, folded or computed. }
program DivMod(output);
var i, n: integer;
begin
  n := 3;
  for i := -4 to 4 do write(i div n:3); writeln;
  for i := -4 to 4 do write(i div (-n):3); writeln;
  for i := -4 to 4 do write(i mod n:3); writeln;
  for i := -4 to 4 do write(i mod 4:3); writeln;
  writeln((-7) div 2:3, 7 div (-2):3, (-7) div (-2):3, (-7) mod 5:3);
  n := maxint; writeln((-1) mod n:1, (-n) mod n:2, (n - 1) mod n:11, (-n) div (-1):11)
end.
