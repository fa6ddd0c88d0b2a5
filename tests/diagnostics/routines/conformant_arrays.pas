program ConformantArrays;
var
  short: array [1..2] of real;
  long: array [1..9] of real;
  letters: array [1..2] of char;
procedure Show(row: array [low..high: integer] of real); begin end;
procedure Swap(var a, b: array [low..high: integer] of real);
begin
  Show(a)  { error: by value.*not-conformable }
end;
begin
  Show(letters);  { error: of char.*not-conformable }
  Swap(short, long)  { error: share their bounds.*not-conformable }
end.
