program CHabits;
var
  int count;  { error: `count: integer`.*foreign-syntax }
function Twice(n: integer): integer;
begin
  return 2 * n  { error: `return`.*foreign-syntax }
end;
begin
  int total = 0;  { error: misplaced-declaration }
  count := Twice(total);
  count++;  { error: inc.*foreign-syntax }
  { error: `do`.*missing-token } while (count < 9)
    { count := count + 1; }
end.
