{ Places eight queens on a chessboard so that none attacks another.
  Shows backtracking by recursion, and arrays whose bounds fit the problem. }
program Queens(output);

const
  size = 8;

type
  Line = 1..size;

var
  queenColumn: array [Line] of Line;
  columnFree: array [Line] of boolean;
  { Along a rising diagonal row + column is constant, along a falling one row - column. }
  risingFree: array [2..16] of boolean;
  fallingFree: array [-7..7] of boolean;
  solutions: integer;

procedure SetFree(row, column: Line; isFree: boolean);
begin
  columnFree[column] := isFree;
  risingFree[row + column] := isFree;
  fallingFree[row - column] := isFree
end;

procedure ClearBoard;
var
  row, column: Line;
begin
  for row := 1 to size do
    for column := 1 to size do
      SetFree(row, column, true)
end;

procedure PrintBoard;
var
  row, column: Line;
begin
  for row := 1 to size do
  begin
    for column := 1 to size do
      if queenColumn[row] = column then write(' Q') else write(' .');
    writeln
  end
end;

{ Tries every safe square of this row, given the queens in the rows above. }
procedure PlaceQueen(row: Line);
var
  column: Line;
begin
  for column := 1 to size do
    if columnFree[column] and risingFree[row + column] and fallingFree[row - column] then
    begin
      queenColumn[row] := column;
      SetFree(row, column, false);
      if row < size then
        PlaceQueen(row + 1)
      else
      begin
        solutions := solutions + 1;
        if solutions = 1 then PrintBoard
      end;
      SetFree(row, column, true)
    end
end;

begin
  solutions := 0;
  ClearBoard;
  PlaceQueen(1);
  writeln('This is the first of ', solutions:1, ' solutions.')
end.
