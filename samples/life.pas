{ Conway's game of life on a board whose edges wrap round: a glider takes four
  generations to move one square. Shows matrices, and assignment of a whole array. }
program Life(output);

const
  size = 6;
  last = 5;
  generations = 4;

type
  Coordinate = 0..last;
  Board = array [Coordinate, Coordinate] of boolean;

var
  history: array [0..generations] of Board;
  world: Board;
  generation: 0..generations;

procedure PlaceGlider(var cells: Board);
var
  row, column: Coordinate;
begin
  for row := 0 to last do
    for column := 0 to last do
      cells[row, column] := row * size + column in [1, 8, 12..14]
end;

function Neighbours(var cells: Board; row, column: Coordinate): integer;
var
  down, across: -1..1;
  count: integer;
begin
  count := 0;
  for down := -1 to 1 do
    for across := -1 to 1 do
      if cells[(row + down + size) mod size, (column + across + size) mod size] then
        count := count + 1;
  Neighbours := count - ord(cells[row, column])
end;

procedure Step(var cells: Board);
var
  old: Board;
  row, column: Coordinate;
begin
  old := cells;
  for row := 0 to last do
    for column := 0 to last do
      case Neighbours(old, row, column) of
        2: ; { the cell stays as it is }
        3: cells[row, column] := true;
        0, 1, 4, 5, 6, 7, 8: cells[row, column] := false
      end
end;

procedure PrintSideBySide;
var
  row, column: Coordinate;
  shown: 0..generations;
begin
  for row := 0 to last do
  begin
    for shown := 0 to generations do
    begin
      write('  ');
      for column := 0 to last do
        if history[shown][row, column] then write('#') else write('.')
    end;
    writeln
  end
end;

begin
  PlaceGlider(world);
  for generation := 0 to generations do
  begin
    history[generation] := world;
    Step(world)
  end;
  PrintSideBySide
end.
