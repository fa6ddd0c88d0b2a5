{ The greatest common divisor and the least common multiple. }
unit Divisors;

interface

function Gcd(a, b: int64): int64;
function Lcm(a, b: int64): int64;

implementation

function Gcd(a, b: int64): int64;
begin
  if b = 0 then Result := Abs(a) else Result := Gcd(b, a mod b)
end;

function Lcm(a, b: int64): int64;
begin
  Result := a div Gcd(a, b) * b // dividing first keeps the product small
end;

end.
