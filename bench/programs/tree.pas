{ A pointer tree: binary search trees are grown, copied, walked and given back. }
program Trees;
type
  Tree = ^Node;
  Node = record
    key, count: integer;
    left, right: Tree
  end;
var
  root, twin: Tree;
  rounds, round, i: integer;
  seed, checksum: int64;

procedure Insert(var t: Tree; key: integer);
begin
  if t = nil then
  begin
    new(t);
    t^.key := key;
    t^.count := 1;
    t^.left := nil;
    t^.right := nil
  end
  else if key < t^.key then Insert(t^.left, key)
  else if key > t^.key then Insert(t^.right, key)
  else t^.count := t^.count + 1
end;

function Mirror(t: Tree): Tree;
var p: Tree;
begin
  p := nil;
  if t <> nil then
  begin
    new(p);
    p^ := t^;
    p^.left := Mirror(t^.right);
    p^.right := Mirror(t^.left)
  end;
  Mirror := p
end;

function Weight(t: Tree; depth: integer): int64;
begin
  if t = nil then Weight := 0
  else
    with t^ do
      Weight := count * depth + Weight(left, depth + 1) + Weight(right, depth + 2)
end;

procedure Release(t: Tree);
begin
  if t <> nil then
  begin
    Release(t^.left);
    Release(t^.right);
    dispose(t)
  end
end;

begin
  readln(rounds);
  seed := 1;
  checksum := 0;
  for round := 1 to rounds do
  begin
    root := nil;
    for i := 1 to 20000 do
    begin
      seed := seed * 48271 mod 2147483647;
      Insert(root, seed mod 100000)
    end;
    for i := 1 to 3 do
    begin
      twin := Mirror(root);
      Release(root);
      root := twin;
      checksum := checksum + Weight(root, 1)
    end;
    Release(root)
  end;
  writeln(checksum)
end.
