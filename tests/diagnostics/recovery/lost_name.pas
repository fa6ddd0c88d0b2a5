{ The name that a broken declaration lacks is not missed again, but another one is. }
program LostName;
var
  count, : integer;  { error: a name.*unexpected-token }
begin
  total := 0;
  count := total;
  writeln(count, other)  { error: `other`.*undeclared-name }
end.
