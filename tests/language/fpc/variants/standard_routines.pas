{ A variant is converted for a standard routine, as a bound and as an index. }
{$mode objfpc}{$H+}
uses SysUtils, Variants;
var v: Variant; i: Integer; squares: array[1..4] of Integer;
begin
  v := 'abc';
  WriteLn(UpperCase(v), ' ', Length(v), ' ', Pos('b', v), ' ', Copy(v, 1, 2));
  v := 4;
  WriteLn(Sqrt(v):0:1, ' ', Round(v), ' ', Abs(v):0:1, ' ', Trunc(v), ' ', IntToStr(v));
  for i := 1 to v do squares[i] := i * i;
  WriteLn(squares[v])
end.
