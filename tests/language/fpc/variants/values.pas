{ A variant remembers the type of its value, and converts it to the type that is wanted. }
{$mode objfpc}{$H+}
uses SysUtils, Variants;
type Colour = (red, green, blue);
var v: Variant; b: Byte; w: Word; i: LongInt; big: Int64; q: QWord; x: Double; money: Currency;
  s: string; short: ShortString; c: Char; flag: Boolean; digit: 0..9; tint: Colour;

procedure Show(const v: Variant);
begin
  WriteLn(VarType(v), ' ', VarTypeAsText(VarType(v)), ' [', VarToStr(v), '] ', VarIsOrdinal(v), ' ', VarIsNumeric(v), ' ', VarIsStr(v))
end;

begin
  b := 200; w := 7; i := -5; big := 1; q := High(QWord); x := 2.5; money := 1.25; short := 'short'; c := 'c';
  Show(v); Show(Null); Show(b); Show(w); Show(i); Show(big); Show(q); Show(x); Show(money);
  Show(1); Show(300); Show(70000); Show(0.1); Show(short); Show(c); Show('text'); Show(True); Show(blue);
  v := '12'; i := v; x := v; digit := Variant('7'); WriteLn(i, ' ', x:0:1, ' ', digit);
  v := 2.5; i := v; s := v; WriteLn(i, ' ', s);
  v := 3.5; WriteLn(Integer(v));
  v := True; i := v; s := v; WriteLn(i, ' ', s);
  v := 'false'; flag := v; c := v; WriteLn(flag, ' ', c);
  v := 1; tint := v; WriteLn(tint);
  if v then WriteLn(v, '|', v:4, '|');
  v := 300; b := v; WriteLn(b);
  v := Unassigned; i := v; s := v; WriteLn(i, '[', s, ']');
  Show(VarAsType('42', varInteger)); Show(VarAsType(42, varString)); Show(VarAsType(42, varDouble));
  v := 'gone'; VarClear(v); WriteLn(VarIsEmpty(v), ' ', VarIsNull(v), ' ', VarToStrDef(Null, 'none'));
  i := 99; v := i; WriteLn(TVarData(v).vType, ' ', TVarData(v).vInteger);
  try v := 'abc'; i := v except on e: EVariantError do WriteLn(e.ClassName, ': ', e.Message) end;
  try v := Null; i := v except on e: EVariantError do WriteLn(e.ClassName, ': ', e.Message) end;
  try v := Null; s := v except on e: EVariantError do WriteLn(e.ClassName, ': ', e.Message) end;
end.
