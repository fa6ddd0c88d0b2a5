program Last;
var n: integer;
procedure Load(var k: integer);  { error: `Load`.*missing-body }
begin
  Load(n)
end.
