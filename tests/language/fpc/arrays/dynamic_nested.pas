{ Dynamic arrays of several dimensions, square and ragged. }
var grid, other: array of array of integer; cube: array of array of array of string[3]; i, j: integer;
begin
  setlength(grid, 2, 3); grid[1, 2] := 5;
  writeln(length(grid), length(grid[0]), grid[1][2], grid[0, 2]);
  other := copy(grid); other[1, 2] := 6; writeln(grid[1, 2]);
  setlength(grid, 5);
  for i := 0 to high(grid) do
  begin
    setlength(grid[i], i + 1); grid[i, 0] := 1; grid[i, i] := 1;
    for j := 1 to i - 1 do grid[i, j] := grid[i - 1, j - 1] + grid[i - 1, j];
    for j in grid[i] do write(j:2);
    writeln
  end;
  setlength(cube, 2, 3, 4); cube[1, 2, 3] := 'end'; writeln(cube[1, 2, 3], cube[0, 0, 0], high(cube[1, 2]))
end.
