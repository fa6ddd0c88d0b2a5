{ New and Dispose with a constructor and a destructor, and a constructor that gives up. }
program NewAndFail;
type
  PItem = ^TItem;
  TItem = object
    Name: ansistring;
    constructor Init(const text: ansistring);
    destructor Done; virtual;
  end;
  PPair = ^TPair;
  TPair = object(TItem)
    Second: ansistring;
    constructor Init(const text: ansistring);
    destructor Done; virtual;
  end;

constructor TItem.Init(const text: ansistring); begin if text = '' then Fail; Name := text + '1' end;
destructor TItem.Done; begin writeln('done ', Name) end;
constructor TPair.Init(const text: ansistring); begin if not inherited Init(text) then Fail; Second := text + '2' end;
destructor TPair.Done; begin write(Second, ' '); inherited Done end;

var item: PItem; fixed: TItem;
begin
  New(item, Init('a'));
  Dispose(item, Done);
  item := New(PPair, Init('b'));
  Dispose(item, Done);
  item := New(PPair, Init(''));
  writeln(item = nil, ' ', fixed.Init(''), ' ', fixed.Init('c'));
  fixed.Done
end.
