{ Finds routes with the fewest hops by breadth-first search. Shows dynamic arrays, open arrays and for-in. }
program ShortestRoute;

type
  Towns = array of integer;

const
  unreached = -1;

var
  neighbours: array of Towns;

procedure Add(var list: Towns; town: integer);
begin
  SetLength(list, Length(list) + 1);
  list[High(list)] := town
end;

{ Lays a road through the given towns. }
procedure Road(const stops: array of integer);
var
  i: integer;
begin
  for i := 1 to High(stops) do
  begin
    Add(neighbours[stops[i - 1]], stops[i]);
    Add(neighbours[stops[i]], stops[i - 1])
  end
end;

{ For each town, the next one on a shortest way to the goal. }
function Signposts(goal: integer): Towns;
var
  queue: Towns;
  head, town: integer;
begin
  Result := nil;
  SetLength(Result, Length(neighbours));
  for town := 0 to High(Result) do Result[town] := unreached;
  Result[goal] := goal;
  queue := [goal];
  head := 0;
  while head < Length(queue) do
  begin
    for town in neighbours[queue[head]] do
      if Result[town] = unreached then
      begin
        Result[town] := queue[head];
        Add(queue, town)
      end;
    Inc(head)
  end
end;

procedure PrintRoute(town: integer; const next: Towns);
begin
  write(town);
  if next[town] = unreached then
    write(' is cut off')
  else
    while next[town] <> town do
    begin
      town := next[town];
      write(' -> ', town)
    end;
  writeln
end;

var
  toCapital: Towns;
  start: integer;
begin
  SetLength(neighbours, 10);
  Road([0, 1, 2, 3, 4, 5]);
  Road([1, 6, 5, 7]);
  Road([8, 9]);
  toCapital := Signposts(0);
  for start := 1 to High(neighbours) do PrintRoute(start, toCapital)
end.
