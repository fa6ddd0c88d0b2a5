unit Evens;
interface
function IsEven(n: integer): boolean;
implementation
uses Odds;
function IsEven(n: integer): boolean; begin Result := (n = 0) or IsOdd(n - 1) end;
initialization writeln('evens')
end.
