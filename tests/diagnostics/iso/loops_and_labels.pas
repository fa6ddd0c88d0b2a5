{ flags: --std=iso7185 }
program LoopsAndLabels;
label
  1,
  2,  { error: 2.*label-not-placed }
  10000;  { error: label-too-large }
var i, j: integer;
procedure Meddle;
begin
  for i := 1 to 3 do;  { error: `i`.*\[loop-variable\] }
  j := 0  { error: `j`.*loop-variable-changed }
end;
begin
  goto 1;  { error: goto-into-statement }
  for j := 1 to 3 do 1: Meddle;
  10000:
end.
