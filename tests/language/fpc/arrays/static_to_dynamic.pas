{ A static array may be assigned to a dynamic one, and an array type stands for its indices in for-in. }
type
  TRow = array [2..4] of integer;
const
  Row: TRow = (7, 8, 9);
var
  numbers: array of integer;
  flags: bitpacked array [1..3] of boolean;
  i: integer;
begin
  numbers := Row;
  writeln(length(numbers), ' ', numbers[0], ' ', numbers[2]);
  for i in TRow do write(i);
  flags[2] := true;
  writeln(' ', flags[1], ' ', flags[2])
end.
