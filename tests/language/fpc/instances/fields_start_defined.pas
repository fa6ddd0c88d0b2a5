{ flags: --checks=all }
{$mode objfpc}
{$H+}
uses SysUtils;
type
  TNode = class
    Count: Integer;
    Next: TNode;
    Place: record X, Y: Double end;
    Name: string;
    constructor Create(fails: Boolean);
    destructor Destroy; override;
  end;
constructor TNode.Create(fails: Boolean);
begin
  if fails then
    raise Exception.Create('no')
end;
destructor TNode.Destroy;
begin
  Next.Free;
  inherited
end;
var node: TNode; i: Integer; view: IUnknown;
begin
  for i := 1 to 100000 do
  begin
    node := TNode.Create(False);
    node.Next := TNode.Create(False);
    node.Name := IntToStr(node.Count + Round(node.Place.Y));
    view := TInterfacedObject.Create;
    FreeAndNil(node)
  end;
  try
    node := TNode.Create(True)
  except
    on e: Exception do WriteLn(e.Message, ' ', node = nil)
  end
end.
