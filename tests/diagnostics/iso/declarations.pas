{ flags: --std=iso7185 }
program Declarations;
const Size = 1;
type
  Side = 1..2;
  Partial = record case Side of 1: () end;  { error: no variant.*2.*variant-labels }
  Excess = record case Side of 1, 2, 3: () end;  { error: 3 is not a value.*variant-labels }
procedure Hides;
const
  Copy = Size;
  Size = 2;  { error: `Size`.*declared-after-use }
begin
end;
function Silent: integer; begin end;  { error: `Silent`.*\[missing-result\] }
begin
end.
