program Slips;
const
  Top = 9;
  Primes: integer = (2, 3, 5);  { error: a list cannot stand for a single value }
type
  Digit = 0.Top;  { error: `0\.\.Top`.*wrong-token }
  Row = array [1.20] of Digit;  { error: `1\.\.20`.*wrong-token }
  Width = 80;  { error: `80` is a value }
  Point = record;  { error: remove this `;` }
    x, y: integer
  end;
procedure Greet;
var  { error: nothing is declared after this `var` }
begin
end;
var a, b: integer;
begin
  a: b;  { error: write `:=` here, not `:` }
  c: integer;  { error: misplaced-declaration }
  c := a
end.
