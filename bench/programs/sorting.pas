{ Sorting: quicksort of numbers, and merge sort of records. }
program Sorting;
const
  MaxCount = 2000000;
type
  Item = record
    key, position: longint
  end;
var
  a: array[1..MaxCount] of longint;
  items, spare: array[1..MaxCount] of Item;
  n, i: longint;
  seed, checksum: int64;

procedure Swap(var x, y: longint);
var t: longint;
begin
  t := x; x := y; y := t
end;

procedure QuickSort(l, r: longint);
var i, j, pivot: longint;
begin
  i := l;
  j := r;
  pivot := a[(l + r) div 2];
  repeat
    while a[i] < pivot do inc(i);
    while a[j] > pivot do dec(j);
    if i <= j then
    begin
      Swap(a[i], a[j]);
      inc(i);
      dec(j)
    end
  until i > j;
  if l < j then QuickSort(l, j);
  if i < r then QuickSort(i, r)
end;

procedure MergeSort(l, r: longint);
var m, i, j, k: longint;
begin
  if l >= r then exit;
  m := (l + r) div 2;
  MergeSort(l, m);
  MergeSort(m + 1, r);
  i := l;
  j := m + 1;
  for k := l to r do
    if (j > r) or ((i <= m) and (items[i].key <= items[j].key)) then
    begin
      spare[k] := items[i];
      inc(i)
    end
    else
    begin
      spare[k] := items[j];
      inc(j)
    end;
  for k := l to r do items[k] := spare[k]
end;

begin
  readln(n);
  seed := 1;
  for i := 1 to n do
  begin
    seed := seed * 48271 mod 2147483647;
    a[i] := seed mod 1000000;
    items[i].key := seed mod 65521;
    items[i].position := i
  end;
  QuickSort(1, n);
  MergeSort(1, n);
  checksum := 0;
  for i := 1 to n do
    checksum := (checksum * 31 + a[i] + items[i].position) mod 1000000007;
  writeln(checksum)
end.
