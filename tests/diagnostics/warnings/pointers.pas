{$mode objfpc}
type PNode = ^TNode; TNode = record key: Integer; next: PNode end;

procedure Clear(p: PNode);
begin
  while p <> nil do
  begin
    Dispose(p);
    p := p^.next { warning: `p` points to is used after it has been disposed }
  end
end;

procedure DropSecond(p: PNode);
begin
  Dispose(p^.next);
  if p^.key > 0 then WriteLn(p^.next^.key); { warning: use-after-dispose }
  Dispose(p);
  WriteLn('gone');
  Dispose(p) { warning: disposed twice }
end;

procedure AddLast(head, node: PNode);
var p: PNode;
begin
  New(p);
  p := head; { warning: lost-new }
  while p <> nil do p := p^.next;
  p^.next := node; { warning: `p` is `nil` here }
  p := nil;
  p^.key := 1; { warning: nil-dereference }
  if not Assigned(head) then head^.next := node { warning: nil-dereference }
end;

procedure Find(p: PNode; key: Integer);
var found: Boolean;
begin
  while (p^.key <> key) and (p <> nil) do p := p^.next; { warning: late-nil-test }
  if (p <> nil) or (p^.key = key) then WriteLn; { warning: nil-dereference }
  found := False;
  while p <> nil do { warning: moves `p` on only in some cases }
    if p^.key = key then found := True else p := p^.next;
  WriteLn(found)
end;

procedure Increase(p: PNode);
begin
  while p <> nil do p^.key := p^.key + 1 { warning: never changes `p` }
end;

procedure Add(root: PNode; key: Integer);
begin
  if root = nil then
  begin
    New(root); { warning: the caller never gets this new variable }
    root^.key := key
  end
  else Add(root^.next, key)
end;

procedure Pop(var top: PNode);
var old: PNode;
begin
  old := top;
  Dispose(old);
  top := top^.next; { warning: `top` points to is used after }
  old := nil;
  Dispose(old) { warning: frees nothing }
end;

procedure Show(var head: PNode);
begin
  while head <> nil do { warning: lost-list }
  begin
    WriteLn(head^.key);
    head := head^.next
  end
end;

procedure Link(list: PNode);
var node: PNode;
begin
  New(node);
  node^.key := 1;
  node := list; { warning: lost-new }
  while node^.next <> nil do WriteLn(node^.key); { warning: never changes `node` }
  if list = nil then list := node { warning: lost-assignment }
  else
  begin
    while list^.next <> nil do list := list^.next;
    list^.next := node
  end
end;

function Borrow: PNode;
var node: TNode; p: PNode;
begin
  p := @node; { warning: local-address }
  p^.key := 1;
  Result := p
end;

function Make: PNode;
var node: TNode;
begin
  node.key := 1;
  Result := @node { warning: local-address }
end;

var list: PNode;
begin
  if ParamCount = 0 then Exit;
  Pop(list); Show(list); Link(Borrow);
  Clear(nil); DropSecond(nil); AddLast(nil, Make); Find(nil, 1); Increase(nil); Add(nil, 1)
end.
