program Selectors;
var n: integer; point: record x, y: real end; row: array [1..3] of real;
begin
  point.z := 0;  { error: `z`.*unknown-field }
  n[1] := 0;  { error: an array.*bad-selector }
  row.x := 0;  { error: a record.*bad-selector }
  point^ := 0;  { error: a pointer.*bad-selector }
  row[1, 2] := 0;  { error: `real`.*bad-selector }
  row['a'] := 0;  { error: `char`.*type-mismatch }
  with n do  { error: a record.*bad-selector }
end.
