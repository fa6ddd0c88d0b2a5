{ Number theory: a sieve, then modular powers and greatest common divisors of the primes. }
program Primes;
const
  Limit = 20000000;
  Modulus = 1000000007;
var
  composite: array[2..Limit] of boolean;
  n, i, j, count: longint;
  checksum: int64;

function Power(base, exponent: int64): int64;
var r: int64;
begin
  r := 1;
  while exponent > 0 do
  begin
    if odd(exponent) then r := r * base mod Modulus;
    base := base * base mod Modulus;
    exponent := exponent div 2
  end;
  Power := r
end;

function Gcd(a, b: longint): longint;
var t: longint;
begin
  while b <> 0 do
  begin
    t := a mod b;
    a := b;
    b := t
  end;
  Gcd := a
end;

begin
  readln(n);
  fillchar(composite, sizeof(composite), false);
  for i := 2 to trunc(sqrt(n)) do
    if not composite[i] then
    begin
      j := i * i;
      while j <= n do
      begin
        composite[j] := true;
        j := j + i
      end
    end;
  count := 0;
  checksum := 0;
  for i := 2 to n do
    if not composite[i] then
    begin
      inc(count);
      checksum := (checksum + Power(count, i) + Gcd(i - 1, count)) mod Modulus
    end;
  writeln(count, ' ', checksum)
end.
