{ Backtracking with sets: the ways to place n queens. }
program Queens;
const
  MaxSize = 16;
type
  Columns = set of 1..MaxSize;
var
  rising, falling: set of 0..2 * MaxSize;
  place: array[1..MaxSize] of integer;
  n, rounds, i: integer;
  solutions, checksum: longint;

procedure Solve(row: integer; free: Columns);
var column: integer;
begin
  if free = [] then
  begin
    inc(solutions);
    checksum := (checksum * 7 + place[1] + place[n]) mod 1000003
  end
  else
    for column := 1 to n do
      if (column in free) and not (row + column in rising) and not (row - column + n in falling) then
      begin
        place[row] := column;
        rising := rising + [row + column];
        include(falling, row - column + n);
        Solve(row + 1, free - [column]);
        rising := rising - [row + column];
        exclude(falling, row - column + n)
      end
end;

begin
  readln(n, rounds);
  rising := [];
  falling := [];
  for i := 1 to rounds do Solve(1, [1..n]);
  writeln(solutions, ' ', checksum)
end.
