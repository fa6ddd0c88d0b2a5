{ flags: --std=iso7185 }
{ Many variables live on the heap at once, and their space is used again. }
program LongList(output);
type Link = ^Cell; Cell = record n: integer; next: Link end;
var head, p: Link; pass, i, sum: integer;
begin
  for pass := 1 to 3 do
  begin
    head := nil;
    for i := 1 to 20000 do begin new(p); p^.n := i * pass; p^.next := head; head := p end;
    sum := 0;
    while head <> nil do begin p := head; sum := sum + p^.n; head := p^.next; dispose(p) end;
    writeln(sum:1)
  end
end.
