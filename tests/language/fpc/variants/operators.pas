{ The types of the values decide what an operator does. }
{$mode objfpc}{$H+}
uses SysUtils, Variants;
var a, b, s, t: Variant;

procedure Show(const v: Variant);
begin
  WriteLn(VarTypeAsText(VarType(v)), ' [', VarToStr(v), ']')
end;

begin
  a := 7; b := 2; s := '10'; t := True;
  Show(a + b); Show(a - b); Show(a * b); Show(a / b); Show(a div b); Show(a mod b); Show(-a);
  Show(a and b); Show(a or 8); Show(a xor b); Show(not a); Show(a shl b); Show(a shr 1);
  Show(a + 0.5); Show(1 + a); Show(a * 2000000000); Show(a + Currency(1.5)); Show(a + Int64(1));
  Show(s + s); Show(s + 'x'); Show(s + a); Show(s * b); Show(s - s);
  Show(t and False); Show(t or False); Show(not t); Show(t + a);
  Show(a + Null); Show(a + Unassigned); Show(s + Unassigned); Show(-Null);
  WriteLn(a = 7, a <> b, a < b, a <= 7.0, a > s, a >= b, s = 10, s < '9', t = True);
  WriteLn(Null = Null, a = Null, a <> Null, Null < a, a > Null, Unassigned = 0, Unassigned = Unassigned, Unassigned = '');
  try Show(a div 0) except on e: Exception do WriteLn(e.ClassName) end;
  try Show(a + 'x') except on e: EVariantError do WriteLn('not a number') end;
end.
