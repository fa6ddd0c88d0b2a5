{ Arithmetic on polynomials, written as in algebra. Shows overloaded operators, a conversion and a type helper. }
{$mode objfpc}{$H+}{$modeswitch typehelpers}
program Polynomials;

uses Math, SysUtils;

type
  TPolynomial = record
    Factors: array of integer;  { That of the lowest power comes first. }
  end;

  TPolynomialHelper = type helper for TPolynomial
    function Degree: integer;
    function ToString: string;
  end;

function TPolynomialHelper.Degree: integer;
begin
  Result := High(Factors)
end;

function TPolynomialHelper.ToString: string;
var
  power: integer;
begin
  Result := IntToStr(Factors[0]);
  for power := 1 to Degree do
    Result := Format('%dx^%d + %s', [Factors[power], power, Result])
end;

operator := (constant: integer): TPolynomial;
begin
  Result.Factors := [constant]
end;

operator + (const a, b: TPolynomial): TPolynomial;
var
  sum: array of integer = nil;
  i: integer;
begin
  SetLength(sum, Max(a.Degree, b.Degree) + 1);
  for i := 0 to a.Degree do
    Inc(sum[i], a.Factors[i]);
  for i := 0 to b.Degree do
    Inc(sum[i], b.Factors[i]);
  Result.Factors := sum
end;

operator * (const a, b: TPolynomial): TPolynomial;
var
  product: array of integer = nil;
  i, j: integer;
begin
  SetLength(product, a.Degree + b.Degree + 1);
  for i := 0 to a.Degree do
    for j := 0 to b.Degree do
      Inc(product[i + j], a.Factors[i] * b.Factors[j]);
  Result.Factors := product
end;

var
  x, p: TPolynomial;
  n: integer;
begin
  x.Factors := [0, 1];
  p := 1;
  for n := 1 to 4 do
  begin
    p := p * (2 * x + 1);
    writeln('(2x + 1)^', n, ' = ', p.ToString)
  end
end.
