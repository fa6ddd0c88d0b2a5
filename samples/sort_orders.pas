{ Sorts one table in several orders. Shows procedural variables, and slices of open arrays. }
program SortOrders;

type
  Planet = record
    name: string[8];
    radius: integer; // in kilometres
    day: double      // in hours
  end;
  Precedes = function(const a, b: Planet): boolean;
  Order = record
    title: string[10];
    before: Precedes
  end;

function ByName(const a, b: Planet): boolean;
begin
  Result := a.name < b.name
end;

function BySize(const a, b: Planet): boolean;
begin
  Result := a.radius > b.radius
end;

function ByDay(const a, b: Planet): boolean;
begin
  Result := a.day < b.day
end;

procedure Exchange(var a, b: Planet);
var
  saved: Planet;
begin
  saved := a;
  a := b;
  b := saved
end;

{ Quicksort, with the last element as its pivot. }
procedure Sort(var list: array of Planet; before: Precedes);
var
  i, split: integer;
begin
  split := 0;
  for i := 0 to High(list) - 1 do
    if before(list[i], list[High(list)]) then
    begin
      Exchange(list[i], list[split]);
      Inc(split)
    end;
  Exchange(list[split], list[High(list)]);
  if split > 1 then Sort(list[0..split - 1], before);
  if split + 1 < High(list) then Sort(list[split + 1..High(list)], before)
end;

const
  orders: array [1..3] of Order = (
    (title: 'by name'; before: @ByName), (title: 'by size'; before: @BySize), (title: 'by day'; before: @ByDay));

var
  planets: array [1..6] of Planet = (
    (name: 'Mercury'; radius: 2440; day: 4222.6), (name: 'Venus'; radius: 6052; day: 2802),
    (name: 'Earth'; radius: 6371; day: 24), (name: 'Mars'; radius: 3390; day: 24.7),
    (name: 'Jupiter'; radius: 69911; day: 9.9), (name: 'Saturn'; radius: 58232; day: 10.7));
  chosen: Order;
  shown: Planet;
begin
  for chosen in orders do
  begin
    Sort(planets, chosen.before);
    write(chosen.title:7, ':');
    for shown in planets do write(' ', shown.name);
    writeln
  end
end.
