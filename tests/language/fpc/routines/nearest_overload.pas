{ A constant has the smallest type that holds it, a character is nearest to a short string, and a real goes to
  a fixed-point type only as a last resort. }
{$mode objfpc}{$H+}
uses Variants;
procedure Whole(n: Byte); begin WriteLn('Byte') end;
procedure Whole(n: LongInt); begin WriteLn('LongInt') end;
procedure Chars(const s: AnsiString); begin WriteLn('AnsiString') end;
procedure Chars(const s: ShortString); begin WriteLn('ShortString') end;
procedure Fraction(x: Single); begin WriteLn('Single') end;
procedure Fraction(x: Currency); begin WriteLn('Currency') end;
procedure Any(var x); begin WriteLn('untyped') end;
procedure Any(const v: Variant); begin WriteLn('Variant') end;
var x: Double; money: Currency;
begin
  x := 1; money := 1;
  Whole(1); Whole(200); Whole(Byte(1));
  Chars('a'); Chars('ab');
  Fraction(x); Fraction(money); Fraction(1);
  Any(x); Any(1)
end.
