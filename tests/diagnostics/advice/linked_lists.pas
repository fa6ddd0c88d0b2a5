program LinkedLists;
type
  Early = ^Late;  { error: undeclared-name }
const Size = 3;
type
  Late = integer;
  Link = ^Node;
  Node = record key: integer; next: Link end;
var p, q: Link; item: Node; links: array [1..Size] of Link; n: integer;
  row: array [1..Size] of integer;
begin
  p := q^;  { error: type-mismatch }
  p^ := nil;  { error: type-mismatch }
  p^ := 5;  { error: type-mismatch }
  item := q^.key;  { error: type-mismatch }
  if p^ = nil then;  { error: bad-operands }
  new(p^);  { error: bad-argument }
  new(Node);  { error: bad-argument }
  item^.key := 1;  { error: bad-selector }
  links^.key := 1;  { error: bad-selector }
  n := row[1, 2];  { error: `row\[1\]` is of type }
  p := q^.key;  { error: type-mismatch }
  p^.next := next;  { error: undeclared-name }
  n := item.key / 2  { error: type-mismatch }
end.
