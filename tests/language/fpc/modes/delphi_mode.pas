{ Delphi mode has long strings, Result, small enumerations and routines as values. }
{$mode delphi}
type TMap = function(const s: string): string; TSide = (left, right);
function Twice(const s: string): string; begin Result := s + s end;
function Repeatedly(map: TMap; s: string; times: integer): string;
begin
  Result := s;
  while times > 0 do begin Result := map(Result); dec(times) end
end;
var map: TMap;
begin
  writeln(sizeof(integer), ' ', sizeof(string), ' ', sizeof(TSide));
  map := Twice;
  writeln(map('ab'), ' ', length(Repeatedly(Twice, 'abc', 8)))
end.
