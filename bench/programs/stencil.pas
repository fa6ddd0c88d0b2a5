{ A stencil: heat spreads over a square plate. }
program Stencil;
const
  MaxSize = 500;
type
  Grid = array[0..MaxSize + 1, 0..MaxSize + 1] of real;
var
  plate, next: Grid;
  n, steps, i, j: integer;
  sum: real;

procedure Step(var old, new: Grid);
var i, j: integer;
begin
  for i := 1 to n do
    for j := 1 to n do
      new[i, j] := 0.25 * (old[i - 1, j] + old[i + 1, j] + old[i, j - 1] + old[i, j + 1])
end;

begin
  readln(n, steps);
  for i := 1 to n do
    for j := 1 to n do
      plate[i, j] := (i * 7 + j * 13) mod 100;
  for i := 1 to steps div 2 do
  begin
    Step(plate, next);
    Step(next, plate)
  end;
  sum := 0;
  for i := 1 to n do
    for j := 1 to n do
      sum := sum + plate[i, j];
  writeln(sum:0:2)
end.
