{ A packed record reaches its file byte for byte as Free Pascal lays it out. }
type TItem = packed record id: word; name: string[3]; kind: (plain, fancy); price: single; sold: boolean end;
var items: file of TItem; bytes: file of byte; item: TItem; b: byte;
begin
  item.id := 258; item.name := 'pen'; item.kind := fancy; item.price := 1.5; item.sold := true;
  assign(items, 'items.dat'); rewrite(items); write(items, item); close(items);
  assign(bytes, 'items.dat'); reset(bytes);
  while not eof(bytes) do begin read(bytes, b); write(b, ' ') end;
  writeln; close(bytes); erase(bytes)
end.
