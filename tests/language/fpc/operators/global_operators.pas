{ Operators that are declared outside a type: arithmetic, comparisons, `in` and conversions. }
{$mode objfpc}{$H+}
program GlobalOperators;
type TPair = record X, Y: integer end;

function Pair(x, y: integer): TPair; begin Result.X := x; Result.Y := y end;
operator + (const a, b: TPair) sum: TPair; begin sum := Pair(a.X + b.X, a.Y + b.Y) end;
operator - (const a: TPair): TPair; begin Result := Pair(-a.X, -a.Y) end;
operator * (const a, b: TPair): integer; begin Result := a.X * b.X + a.Y * b.Y end;
operator * (const a: TPair; factor: integer): TPair; begin Result := Pair(a.X * factor, a.Y * factor) end;
operator ** (const a: TPair; power: integer): TPair; begin Result := Pair(a.X shl power, a.Y shl power) end;
operator = (const a, b: TPair): boolean; begin Result := (a.X = b.X) and (a.Y = b.Y) end;
operator < (const a, b: TPair): boolean; begin Result := a * a < b * b end;
operator in (value: integer; const a: TPair): boolean; begin Result := (value = a.X) or (value = a.Y) end;
operator := (value: integer): TPair; begin Result := Pair(value, value) end;
operator explicit (const a: TPair): string; begin WriteStr(Result, '(', a.X, ', ', a.Y, ')') end;

operator * (const text: string; times: integer): string;
begin
  if times = 0 then Result := '' else Result := text + text * (times - 1)
end;

var a, b: TPair; text: string;
begin
  a := Pair(1, 2);
  b := 3;
  writeln(string(a + b * 2), string(-a), string(a ** 3), string(a + 10), ' ', a * b);
  writeln(a = b, ' ', a <> b, ' ', a < b, ' ', 2 in a, ' ', 2 in b);
  text := 'ab';
  writeln(text * 3)
end.
