{ A name whose declaration is wrong can be used in any way without another message. }
program InvalidDeclarations;
const Size = Unknown;  { error: `Unknown`.*undeclared-name }
type
  Index = 1..Size;
  Row = array [Index] of integer;
  Item = Itme;  { error: `Itme`.*undeclared-name }
  Items = set of Item;
  Store = file of Item;
var r: Row; x: Item; s: Items; f: Store; p: ^Item;
function Next(var from: Item): Item; begin Next := from end;
begin
  r[Size] := x + 1;
  x := Next(x);
  if x in s then new(p);
  p^.field := 'a';
  write(f, x);
  case x of Size: end
end.
