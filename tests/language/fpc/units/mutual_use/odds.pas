unit Odds;
interface
function IsOdd(n: integer): boolean;
implementation
uses Evens;
function IsOdd(n: integer): boolean; begin Result := (n <> 0) and IsEven(n - 1) end;
initialization writeln('odds')
end.
