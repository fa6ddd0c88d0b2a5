{ The towers of Hanoi. Shows recursion, enumerations and an array of records. }
program Hanoi(output);

const
  discs = 4;

type
  Peg = (left, middle, right);
  Disc = 1..discs;

var
  towers: array [Peg] of record
    height: 0..discs;
    pile: array [Disc] of Disc
  end;
  moves: integer;
  p: Peg;
  d: Disc;

procedure Push(target: Peg; moved: Disc);
begin
  with towers[target] do
  begin
    height := height + 1;
    pile[height] := moved
  end
end;

procedure Pop(source: Peg; var moved: Disc);
begin
  with towers[source] do
  begin
    moved := pile[height];
    height := height - 1
  end
end;

procedure PrintTowers;
var
  shown: Peg;
  level: Disc;
begin
  write(moves:2, ':');
  for shown := left to right do
    with towers[shown] do
    begin
      write('  |');
      for level := 1 to discs do
        if level <= height then write(pile[level]:1) else write('-')
    end;
  writeln
end;

procedure MoveTower(count: Disc; source, target, spare: Peg);
var
  largest: Disc;
begin
  if count > 1 then MoveTower(count - 1, source, spare, target);
  Pop(source, largest);
  Push(target, largest);
  moves := moves + 1;
  PrintTowers;
  if count > 1 then MoveTower(count - 1, spare, target, source)
end;

begin
  for p := left to right do towers[p].height := 0;
  for d := discs downto 1 do Push(left, d);
  moves := 0;
  PrintTowers;
  MoveTower(discs, left, right, middle)
end.
