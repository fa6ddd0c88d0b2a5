{ Tests and casts of a class, and a class that is announced before its definition. }
{$mode objfpc}{$H+}
program IsAndAs;
uses SysUtils;
type
  TBranch = class;
  TNode = class
    Parent: TBranch;
  end;
  TBranch = class(TNode)
    Width: integer;
  end;
  TLeaf = class(TNode);

var node, none: TNode;
begin
  none := nil;
  node := TLeaf.Create;
  node.Parent := TBranch.Create;
  writeln(node is TLeaf, ' ', node is TNode, ' ', node is TBranch, ' ', none is TNode);
  (TNode(node.Parent) as TBranch).Width := 3;
  writeln(node.Parent.Width, ' ', (none as TLeaf) = nil);
  try
    writeln((node as TBranch).Width)
  except
    on e: EInvalidCast do writeln(e.ClassName)
  end;
  node.Parent.Free;
  node.Free
end.
