{ flags: --checks=all }
{ The last node of a list needs its `nil`. }
type
  Link = ^Node;
  Node = record value: Integer; next: Link end;
procedure Start(var head: Link);
begin New(head); head^.value := 1 end;
var p: Link;
begin
  Start(p);
  while p <> nil do
    p := p^.next { runtime error: `p\^.next` is undefined.*not `nil` until }
end.
