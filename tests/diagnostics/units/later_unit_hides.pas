program LaterUnitHides;
uses SysUtils, Dos;
var found: TSearchRec;
begin
  if FindFirst('*', faAnyFile, found) = 0 then  { error: var-argument }
end.
