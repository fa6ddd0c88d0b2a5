{ Fractions, always in their lowest terms. }
unit Fractions;

interface

type
  Fraction = record
    numerator, denominator: int64
  end;

{ The denominator must be positive. }
function Ratio(numerator: int64; denominator: int64 = 1): Fraction;
function Add(const a, b: Fraction): Fraction;
function ToReal(const f: Fraction): double;
function ToText(const f: Fraction): string;

implementation

uses Divisors;

function Ratio(numerator: int64; denominator: int64): Fraction;
var
  factor: int64;
begin
  factor := Gcd(numerator, denominator);
  Result.numerator := numerator div factor;
  Result.denominator := denominator div factor
end;

function Add(const a, b: Fraction): Fraction;
var
  common: int64;
begin
  common := Lcm(a.denominator, b.denominator);
  Result := Ratio(common div a.denominator * a.numerator + common div b.denominator * b.numerator, common)
end;

function ToReal(const f: Fraction): double;
begin
  Result := f.numerator / f.denominator
end;

function ToText(const f: Fraction): string;
begin
  if f.denominator = 1 then
    WriteStr(Result, f.numerator)
  else
    WriteStr(Result, f.numerator, '/', f.denominator)
end;

end.
