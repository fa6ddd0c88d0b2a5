// Comparison, rounding and powers.
{$mode objfpc}{$H+}
uses Math;
var
  Quotient, Remainder: LongInt;
  X: Double;
begin
  X := -2.675;
  DivMod(LongInt(-170000), LongInt(70000), Quotient, Remainder);
  WriteLn(Quotient, ' ', Remainder, ' ', Min(3, 4), ' ', EnsureRange(9, 1, 5), ' ', IfThen(X < 0, 1, 2));
  WriteLn(Floor(X), ' ', Ceil(X), ' ', Sign(X), ' ', RoundTo(X, -1): 0: 3, ' ', SameValue(X, X + 1e-14));
  WriteLn(Power(2, 10), Power(2, 0.5): 10: 6, Log10(1000): 8: 4, Log2(8): 8: 4, Hypot(3, 4): 8: 4);
  WriteLn(IsNan(NaN), ' ', IsInfinite(NegInfinity), ' ', IsInfinite(X));
end.
