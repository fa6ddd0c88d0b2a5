{ A search that forgets that a list can end. It works until the value is absent. }
program EndOfList(output);

type
  Link = ^Node;
  Node = record
    value: integer;
    next: Link
  end;

var
  squares, added: Link;
  i: integer;

function PositionOf(wanted: integer; list: Link): integer;
var
  position: integer;
begin
  position := 1;
  while list^.value <> wanted do  { runtime error: `list` is nil } { exit: 216 }
  begin
    list := list^.next;
    position := position + 1
  end;
  PositionOf := position
end;

begin
  squares := nil;
  for i := 5 downto 1 do
  begin
    new(added);
    added^.value := sqr(i);
    added^.next := squares;
    squares := added
  end;
  writeln(PositionOf(9, squares));
  writeln(PositionOf(10, squares))
end.
