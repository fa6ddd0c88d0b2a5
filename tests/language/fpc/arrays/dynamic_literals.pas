{ Dynamic arrays are built from brackets, and changed by Concat, Insert and Delete. }
type TWords = array of ansistring;
var a: TWords; primes: array of integer = (2, 3, 5); grid: array of array of integer;
procedure Show(const words: TWords);
var w: ansistring;
begin
  for w in words do write(w, ' ');
  writeln('(', length(words), ')')
end;
begin
  a := ['one', 'two']; Show(a);
  a := concat(a, ['three'], a); Show(a);
  insert('zero', a, 0); insert('last', a, 99); Show(a);
  delete(a, 1, 2); delete(a, 4, 10); Show(a);
  a := [a[1], a[0]]; Show(a);
  Show([]); Show(['x']); Show(TWords.Create('p', 'q'));
  grid := [[1], [2, 3], []]; writeln(grid[1, 1], length(grid[2]), primes[2])
end.
