{$mode objfpc}
type
  TNode = object
    next: TNode;  { error: `TNode` cannot be used here }
  end;
begin
end.
