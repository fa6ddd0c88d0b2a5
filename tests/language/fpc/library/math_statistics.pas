// Statistics of arrays.
{$mode objfpc}{$H+}
uses Math;
var
  Data: array[1..4] of Double = (2, 4, 4, 7.5);
  Counts: array[0..2] of Integer = (3, -1, 8);
begin
  WriteLn(Sum(Data): 8: 3, Mean(Data): 8: 3, Variance(Data): 8: 3, PopnStdDev(Data): 8: 3, Norm(Data): 8: 3);
  WriteLn(MaxValue(Data), ' ', MinValue(Counts), ' ', MaxIntValue(Counts), ' ', SumInt(Counts));
end.
