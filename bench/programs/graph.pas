{ Graph search over dynamic arrays with nested routines: breadth first, and Dijkstra's with a heap. }
program Graph;
type
  Edge = record
    target, weight: integer
  end;
var
  edges: array of array of Edge;
  n, searches, i, j: integer;
  seed, checksum: int64;

function Next(limit: integer): integer;
begin
  seed := seed * 48271 mod 2147483647;
  Next := seed mod limit
end;

procedure AddEdge(source: integer);
var k: integer;
begin
  k := length(edges[source]);
  SetLength(edges[source], k + 1);
  edges[source][k].target := Next(n);
  edges[source][k].weight := 1 + Next(100)
end;

function Hops(source: integer): int64;
var
  level, queue: array of integer;
  head, tail, u, k: integer;
  total: int64;

  procedure Visit(v, depth: integer);
  begin
    if level[v] > 0 then exit;
    level[v] := depth;
    total := total + depth;
    queue[tail] := v;
    inc(tail)
  end;

begin
  SetLength(level, n);
  SetLength(queue, n);
  head := 0;
  tail := 0;
  total := 0;
  Visit(source, 1);
  while head < tail do
  begin
    u := queue[head];
    inc(head);
    for k := 0 to high(edges[u]) do Visit(edges[u][k].target, level[u] + 1)
  end;
  Hops := total
end;

function Distances(source: integer): int64;
var
  distance: array of integer;
  heap: array of Edge;
  size, k: integer;
  top: Edge;
  total: int64;

  procedure Push(v, d: integer);
  var i: integer;
  begin
    distance[v] := d;
    inc(size);
    i := size;
    while (i > 1) and (heap[i div 2].weight > d) do
    begin
      heap[i] := heap[i div 2];
      i := i div 2
    end;
    heap[i].target := v;
    heap[i].weight := d
  end;

  function Pop: Edge;
  var i, child: integer;
  begin
    Pop := heap[1];
    dec(size);
    i := 1;
    while 2 * i <= size do
    begin
      child := 2 * i;
      if (child < size) and (heap[child + 1].weight < heap[child].weight) then inc(child);
      if heap[child].weight >= heap[size + 1].weight then break;
      heap[i] := heap[child];
      i := child
    end;
    heap[i] := heap[size + 1]
  end;

begin
  SetLength(distance, n);
  SetLength(heap, 6 * n + 2);
  for k := 0 to n - 1 do distance[k] := high(integer);
  size := 0;
  total := 0;
  Push(source, 0);
  while size > 0 do
  begin
    top := Pop;
    if top.weight > distance[top.target] then continue;
    total := total + top.weight;
    for k := 0 to high(edges[top.target]) do
      with edges[top.target][k] do
        if top.weight + weight < distance[target] then Push(target, top.weight + weight)
  end;
  Distances := total
end;

begin
  readln(n, searches);
  seed := 1;
  SetLength(edges, n);
  for i := 0 to n - 1 do
    for j := 1 to 6 do AddEdge(i);
  checksum := 0;
  for i := 0 to searches - 1 do checksum := checksum + Hops(i) + Distances(i);
  writeln(checksum)
end.
