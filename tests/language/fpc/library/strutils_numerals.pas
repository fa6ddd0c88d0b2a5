// Other bases and Roman numerals.
{$mode objfpc}{$H+}
uses StrUtils;
begin
  WriteLn(IntToBin(37, 8), ' ', IntToBin(37, 8, 4), ' ', Dec2Numb(255, 4, 16), ' ', Numb2Dec('zz', 36));
  WriteLn(IntToRoman(1994), ' ', RomanToInt('mmxxiv'), ' ', Hex2Dec('FF'), ' ', Numb2USA('-1234567'));
end.
