{ Operators that are members of a record, under Delphi's names. }
{$mode delphi}
program ClassOperators;
type
  TMoney = record
    Cents: integer;
    class operator Implicit(whole: integer): TMoney;
    class operator Implicit(const money: TMoney): string;
    class operator Explicit(const money: TMoney): double;
    class operator Add(const a, b: TMoney): TMoney;
    class operator Negative(const a: TMoney): TMoney;
    class operator IntDivide(const a: TMoney; parts: integer): TMoney;
    class operator GreaterThan(const a, b: TMoney): boolean;
    class operator Inc(const a: TMoney): TMoney;
  end;

class operator TMoney.Implicit(whole: integer): TMoney; begin Result.Cents := whole * 100 end;
class operator TMoney.Implicit(const money: TMoney): string; begin WriteStr(Result, money.Cents, 'c') end;
class operator TMoney.Explicit(const money: TMoney): double; begin Result := money.Cents / 100 end;
class operator TMoney.Add(const a, b: TMoney): TMoney; begin Result.Cents := a.Cents + b.Cents end;
class operator TMoney.Negative(const a: TMoney): TMoney; begin Result.Cents := -a.Cents end;
class operator TMoney.IntDivide(const a: TMoney; parts: integer): TMoney; begin Result.Cents := a.Cents div parts end;
class operator TMoney.GreaterThan(const a, b: TMoney): boolean; begin Result := a.Cents > b.Cents end;
class operator TMoney.Inc(const a: TMoney): TMoney; begin Result.Cents := a.Cents + 1 end;

procedure Show(const text: string); begin writeln(text) end;

var price: TMoney;
begin
  price := 5;
  Inc(price);
  Show(price);
  Show(-(price + 2) div 4);
  writeln(double(price):0:2, ' ', price > 5, ' ', price > price)
end.
