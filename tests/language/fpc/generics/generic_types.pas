{ Generic classes, records, arrays and procedural types, with `generic` and `specialize`. }
{$mode objfpc}{$H+}{$modeswitch advancedrecords}
program GenericTypes;
type
  generic TVector<T> = array of T;
  generic TVisit<T> = procedure(const item: T);
  generic TPair<K, V> = record Key: K; Value: V end;
  generic TStack<T> = class
    type TVisitor = specialize TVisit<T>;
    class var Pushes: integer;
    var Items: specialize TVector<T>;
    procedure Push(const item: T); virtual;
    procedure Each(visit: TVisitor);
  end;
  generic TTwice<T> = class(specialize TStack<T>)
    procedure Push(const item: T); override;
  end;
  TEntry = specialize TPair<string, integer>;

procedure TStack.Push(const item: T);
begin
  SetLength(Items, Length(Items) + 1);
  Items[High(Items)] := item;
  Inc(Pushes)
end;

procedure TStack.Each(visit: TVisitor); var item: T; begin for item in Items do visit(item) end;
procedure TTwice.Push(const item: T); begin inherited Push(item); inherited Push(item) end;
procedure ShowEntry(const entry: TEntry); begin writeln(entry.Key, '=', entry.Value) end;

var entries: specialize TStack<TEntry>; numbers: specialize TStack<integer>; entry: TEntry;
begin
  entries := specialize TTwice<TEntry>.Create;
  numbers := specialize TStack<integer>.Create;
  entry.Key := 'k';
  entry.Value := 3;
  entries.Push(entry);
  numbers.Push(4);
  entries.Each(@ShowEntry);
  writeln(entries.Pushes, ' ', numbers.Pushes, ' ', numbers.ClassName);
  entries.Free;
  numbers.Free
end.
