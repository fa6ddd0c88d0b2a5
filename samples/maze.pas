{ Finds a way through a maze by depth-first search.
  Shows a goto that leaves many activations of a recursive procedure in one step. }
program Maze(input, output);

label 1;

const
  rows = 9;
  columns = 21;
  unvisited = ' ';
  trail = 'o';
  deadEnd = '.';
  goal = 'E';

var
  grid: array [1..rows] of packed array [1..columns] of char;
  row: 1..rows;

procedure ReadMaze;
var
  r, c: integer;
begin
  for r := 1 to rows do
  begin
    for c := 1 to columns do read(grid[r][c]);
    readln
  end
end;

{ Returns only if the goal cannot be reached from here. A wall surrounds the maze,
  so the search never leaves the grid. }
procedure Explore(r, c, steps: integer);
begin
  if grid[r, c] = goal then
  begin
    writeln('Found the exit after ', steps:1, ' steps.');
    goto 1
  end;
  if grid[r, c] = unvisited then
  begin
    grid[r, c] := trail;
    Explore(r, c + 1, steps + 1);
    Explore(r + 1, c, steps + 1);
    Explore(r, c - 1, steps + 1);
    Explore(r - 1, c, steps + 1);
    grid[r, c] := deadEnd
  end
end;

begin
  ReadMaze;
  Explore(2, 2, 0);
  writeln('There is no way out.');
1:
  for row := 1 to rows do writeln(grid[row])
end.
