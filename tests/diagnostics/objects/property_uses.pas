{$mode objfpc}
type
  TStack = class
  private
    FCount, FLimit: integer;
    function GetItem(index: integer): integer;
    procedure SetLimit(value: integer);
  public
    property Count: integer read FCount;
    property Secret: integer write FLimit;
    property Limit: integer read FLimit write SetLimit;
    property Items[index: integer]: integer read GetItem;
  end;

function TStack.GetItem(index: integer): integer; begin Result := index end;
procedure TStack.SetLimit(value: integer); begin FLimit := value end;

var stack: TStack;
begin
  stack := TStack.Create;
  stack.Count := 0;  { error: the property `Count` is read-only }
  writeln(stack.Secret);  { error: the property `Secret` has no `read` part }
  writeln(stack.Items);  { error: the property `Items` needs an index }
  readln(stack.Limit)  { error: not-variable }
end.
