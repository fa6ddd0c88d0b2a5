{ Sums the harmonic series exactly. Shows a program with units of its own, found in its folder. }
program Harmonic;

uses Fractions;

var
  sum: Fraction;
  n: integer;
begin
  sum := Ratio(0);
  for n := 1 to 15 do
  begin
    sum := Add(sum, Ratio(1, n));
    writeln(n:2, ToText(sum):16, ToReal(sum):10:6)
  end
end.
