{ An array in a variant is copied by assignment. }
{$mode objfpc}{$H+}
uses SysUtils, Variants;
var a, b: Variant; i: Integer;
begin
  a := VarArrayCreate([1, 3], varInteger);
  for i := 1 to 3 do a[i] := i * i;
  b := a;
  b[2] := '50';
  WriteLn(a[2], ' ', b[2] + b[2], ' ', VarType(a), ' ', VarIsArray(a), ' ', VarArrayDimCount(a));
  VarArrayRedim(a, 4);
  WriteLn(VarArrayLowBound(a, 1), ' ', VarArrayHighBound(a, 1), ' ', a[4]);
  a := VarArrayOf([1, 'two', 3.5]);
  for i := 0 to 2 do WriteLn(a[i]);
  try b := a[3] except on e: EVariantError do WriteLn(e.ClassName) end;
end.
