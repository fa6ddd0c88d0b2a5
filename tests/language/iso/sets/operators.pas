{ flags: --std=iso7185 }
{ Union, intersection, difference and the four comparisons, with the empty set. }
program Operators(output);
type Digits = set of 0..9;
var a, b: Digits;
procedure Show(s: Digits);
var i: integer;
begin write('['); for i := 0 to 9 do if i in s then write(i:1); writeln(']') end;
begin
  a := [1..5]; b := [4..7, 0];
  Show(a + b); Show(a * b); Show(a - b); Show(b - a); Show(a - a); Show([] + []);
  Show(a + b * [0] - [1]);
  writeln(a = b, a <> b:6, a <= b:6, a >= b:6);
  writeln(a <= a, [] <= a:6, a >= [2, 3]:6, [] = a * [9]:6, [] = []:6)
end.
