{ The sieve of Eratosthenes, with the candidates held in a set. }
program Sieve(output);

const
  limit = 250;
  perLine = 10;

type
  Number = 2..limit;
  Numbers = set of Number;

var
  primes: Numbers;

procedure FindPrimes(var found: Numbers);
var
  n: Number;
  multiple: integer;
begin
  found := [2..limit];
  for n := 2 to trunc(sqrt(limit)) do
    if n in found then
    begin
      { Smaller multiples have a smaller factor, and are gone already. }
      multiple := sqr(n);
      while multiple <= limit do
      begin
        found := found - [multiple];
        multiple := multiple + n
      end
    end
end;

procedure Print(members: Numbers);
var
  n: Number;
  count: integer;
begin
  count := 0;
  for n := 2 to limit do
    if n in members then
    begin
      write(n:5);
      count := count + 1;
      if count mod perLine = 0 then writeln
    end;
  if count mod perLine <> 0 then writeln;
  writeln(count:1, ' primes up to ', limit:1)
end;

begin
  FindPrimes(primes);
  Print(primes)
end.
