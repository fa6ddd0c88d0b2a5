// Angles, and circular and hyperbolic functions.
{$mode objfpc}{$H+}
uses Math;
begin
  WriteLn(DegToRad(90): 16: 12, RadToDeg(ArcTan2(-1, -1)): 18: 12, Tan(1): 16: 12, Cot(1): 16: 12);
  WriteLn(ArcSin(0.5): 16: 12, ArcCos(-1): 16: 12, Sinh(1): 16: 12, Cosh(1): 16: 12, Tanh(-1): 16: 12);
  WriteLn(ArcSinh(-2): 16: 12, ArcCosh(2): 16: 12, ArcTanh(0.5): 16: 12);
end.
