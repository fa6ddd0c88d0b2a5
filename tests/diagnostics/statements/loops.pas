program Loops;
var i: integer; x: real; row: array [1..3] of integer;
procedure Step(var n: integer); begin end;
begin
  for x := 1 to 3 do;  { error: `real`.*not-ordinal }
  for row[1] := 1 to 3 do;  { error: plain variable.*\[loop-variable\] }
  for i := 1 to 'z' do;  { error: `char`.*type-mismatch }
  for i := 1 to 3 do begin
    i := 2;  { error: `i`.*loop-variable-changed }
    read(i);  { error: loop-variable-changed }
    Step(i);  { error: loop-variable-changed }
    for i := 1 to 2 do  { error: loop-variable-changed }
  end;
  i := 0
end.
