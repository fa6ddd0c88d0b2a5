// Reals to and from text.
{$mode objfpc}{$H+}
uses SysUtils;
var
  X: Double;
  Style: TFloatFormat;
begin
  X := -1234.5678;
  for Style := Low(Style) to High(Style) do
    WriteLn(FloatToStrF(X, Style, 6, 2));
  WriteLn(FloatToStr(X), ' ', FloatToStr(X * 1e20), ' ', FloatToStr(X / 1e10), ' ', CurrToStr(12.5));
  WriteLn(FormatFloat('#,##0.00', X), ' ', FormatFloat('0.0E+00', X), ' ', FormatFloat('0;(0.#)', X));
  FormatSettings.DecimalSeparator := ',';
  WriteLn(FloatToStr(StrToFloat(' 2,5 ')), ' ', TryStrToFloat('2.5', X), ' ', DecimalSeparator);
end.
