{ Keeps a shop's stock on disk and changes it in place. Shows typed files: Seek, FilePos, FileSize and Truncate. }
program StockFile;

type
  Item = packed record
    name: string[12];
    count: word
  end;

const
  delivery: array [1..4] of Item = (
    (name: 'hammer'; count: 4), (name: 'nail'; count: 500), (name: 'saw'; count: 2), (name: 'hinge'; count: 36));

var
  stock: file of Item;

{ Leaves the file at the item, if there is one. }
function Find(const name: string; out found: Item): boolean;
begin
  Seek(stock, 0);
  while not eof(stock) do
  begin
    read(stock, found);
    if found.name = name then
    begin
      Seek(stock, FilePos(stock) - 1);
      exit(true)
    end
  end;
  Result := false
end;

{ Fills the gap with the last item, so that nothing else has to move. }
procedure Remove(place: int64);
var
  last: Item;
begin
  Seek(stock, FileSize(stock) - 1);
  read(stock, last);
  Seek(stock, place);
  write(stock, last);
  Seek(stock, FileSize(stock) - 1);
  Truncate(stock)
end;

procedure Sell(const name: string; count: word);
var
  sold: Item;
begin
  if not Find(name, sold) or (sold.count < count) then
    writeln('cannot sell ', count, ' of ', name)
  else if sold.count = count then
    Remove(FilePos(stock))
  else
  begin
    Dec(sold.count, count);
    write(stock, sold)
  end
end;

procedure List;
var
  shown: Item;
begin
  writeln(FileSize(stock), ' items of ', SizeOf(Item), ' bytes');
  Seek(stock, 0);
  while not eof(stock) do
  begin
    read(stock, shown);
    writeln(shown.count:5, ' ', shown.name)
  end
end;

var
  delivered: Item;
begin
  Assign(stock, 'stock.dat');
  Rewrite(stock);
  for delivered in delivery do write(stock, delivered);
  List;
  Sell('nail', 120);
  Sell('hammer', 4);
  Sell('saw', 3);
  List;
  Close(stock);
  Erase(stock)
end.
