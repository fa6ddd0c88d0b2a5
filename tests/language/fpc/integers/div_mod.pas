{ Division cuts toward zero, and a remainder has the sign of the dividend. }
var a, b: integer; n: int64;
begin
  for a := -1 to 1 do
    for b := -1 to 1 do
      if b <> 0 then writeln(7 * a:3, 2 * b:3, 7 * a div (2 * b):3, 7 * a mod (2 * b):3);
  writeln(-7 div 2, ' ', -7 mod 2, ' ', (-7) mod 3, ' ', 7 mod -3, ' ', 2 * -3, ' ', 2 - -3);
  n := -10000000019;
  writeln(n div 8, ' ', n mod 8, ' ', (n mod 97 + 97) mod 97, ' ', odd(n), ' ', abs(n))
end.
