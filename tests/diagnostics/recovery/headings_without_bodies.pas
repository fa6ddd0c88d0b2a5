{ Each heading is named, and the rest is checked as if it had a body. }
program Supplied;
procedure Load(var n: integer);  { error: `Load`.*missing-body }
function Size: integer;  { error: `Size`.*missing-body }
procedure Show(n: integer);
  procedure Draw(width: integer);  { error: `Draw`.*missing-body }
begin
  Draw(n)
end;
var n: integer;
begin
  Load(n);
  Show(n + Size);
  Show('wide')  { error: type-mismatch }
end.
