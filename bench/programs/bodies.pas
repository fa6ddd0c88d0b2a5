{ Records of reals: bodies that move under each other's gravity. }
program Bodies;
const
  MaxCount = 100;
  Tick = 0.0009765625;
type
  Vector = record
    x, y, z: double
  end;
  Body = record
    place, speed: Vector;
    mass: double
  end;
var
  world: array[1..MaxCount] of Body;
  n, steps, i: integer;
  energy: double;

function Difference(const a, b: Vector): Vector;
begin
  Difference.x := a.x - b.x;
  Difference.y := a.y - b.y;
  Difference.z := a.z - b.z
end;

function Square(const v: Vector): double;
begin
  Square := sqr(v.x) + sqr(v.y) + sqr(v.z)
end;

procedure AddScaled(var v: Vector; const w: Vector; factor: double);
begin
  v.x := v.x + w.x * factor;
  v.y := v.y + w.y * factor;
  v.z := v.z + w.z * factor
end;

procedure Advance;
var
  i, j: integer;
  d: Vector;
  r, pull: double;
begin
  for i := 1 to n - 1 do
    for j := i + 1 to n do
    begin
      d := Difference(world[j].place, world[i].place);
      r := Square(d) + 1;
      pull := Tick / (r * sqrt(r));
      AddScaled(world[i].speed, d, world[j].mass * pull);
      AddScaled(world[j].speed, d, -world[i].mass * pull)
    end;
  for i := 1 to n do
    with world[i] do AddScaled(place, speed, Tick)
end;

begin
  readln(n, steps);
  for i := 1 to n do
    with world[i] do
    begin
      place.x := i mod 7;
      place.y := i mod 11;
      place.z := i mod 13;
      mass := 1 + i mod 3
    end;
  for i := 1 to steps do Advance;
  energy := 0;
  for i := 1 to n do energy := energy + world[i].mass * Square(world[i].speed) / 2;
  writeln(energy:0:4)
end.
