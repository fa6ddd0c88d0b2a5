{ One heap for any type that has `<`. Shows a generic class, and a record with a constructor and an operator. }
{$mode delphi}
program PriorityQueue;

type
  THeap<T> = class
  private
    FItems: array of T;
    function GetCount: integer;
  public
    procedure Add(const item: T);
    function TakeLeast: T;
    property Count: integer read GetCount;
  end;

  TTask = record
    Day: integer;
    Title: string;
    constructor Create(due: integer; const what: string);
    class operator LessThan(const a, b: TTask): boolean;
  end;

function THeap<T>.GetCount: integer;
begin
  Result := Length(FItems)
end;

procedure THeap<T>.Add(const item: T);
var
  hole: integer;
begin
  hole := Count;
  SetLength(FItems, Count + 1);
  while (hole > 0) and (item < FItems[(hole - 1) div 2]) do
  begin
    FItems[hole] := FItems[(hole - 1) div 2];
    hole := (hole - 1) div 2
  end;
  FItems[hole] := item
end;

function THeap<T>.TakeLeast: T;
var
  hole, child, last: integer;
begin
  Result := FItems[0];
  last := Count - 1;
  hole := 0;
  child := 1;
  while child < last do
  begin
    if FItems[child + 1] < FItems[child] then
      Inc(child);
    if not (FItems[child] < FItems[last]) then
      Break;
    FItems[hole] := FItems[child];
    hole := child;
    child := 2 * hole + 1
  end;
  FItems[hole] := FItems[last];
  SetLength(FItems, last)
end;

constructor TTask.Create(due: integer; const what: string);
begin
  Day := due;
  Title := what
end;

class operator TTask.LessThan(const a, b: TTask): boolean;
begin
  Result := a.Day < b.Day
end;

var
  numbers: THeap<integer>;
  tasks: THeap<TTask>;
  i: integer;
begin
  numbers := THeap<integer>.Create;
  for i := 1 to 10 do
    numbers.Add(i * 7 mod 11);
  while numbers.Count > 0 do
    write(numbers.TakeLeast:3);
  writeln;
  numbers.Free;

  tasks := THeap<TTask>.Create;
  tasks.Add(TTask.Create(20, 'generate code'));
  tasks.Add(TTask.Create(3, 'scan'));
  tasks.Add(TTask.Create(14, 'check types'));
  tasks.Add(TTask.Create(8, 'parse'));
  while tasks.Count > 0 do
    with tasks.TakeLeast do
      writeln('day', Day:3, ': ', Title);
  tasks.Free
end.
