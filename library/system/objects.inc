{ TObject, and the tests and casts of classes. }

procedure ReleaseParts(first: Pointer; count: SizeInt; layout: Pointer); external name 'pas_release_parts';
procedure ReleaseFields(instance, layout: Pointer); external name 'pas_release_fields';
procedure InitializeParts(first: Pointer; count: SizeInt; layout: Pointer); external name 'pas_initialize_parts';
procedure CopyParts(target, source: Pointer; count: SizeInt; layout: Pointer); external name 'pas_copy_parts';
procedure FreeMemoryOfInstance(instance: Pointer); external name 'pas_free_instance';
procedure FailCast(const found, wanted: ShortString; isInterface: Longint); external name 'pas_fail_cast';

type
  TMessageMethod = procedure(var message) of object;

{ Makes an instance of memory that is all zero. }
function WithTables(instance: Pointer; table: PVmt): TObject;
var
  entry: PMemberEntry;
begin
  PPointer(instance)^ := table;
  entry := table^.vIntfTable;
  while (entry <> nil) and (entry^.Name <> nil) do
  begin
    if entry^.VTable <> nil then
      PPointer(instance + entry^.Number)^ := entry^.VTable;
    Inc(entry)
  end;
  if table^.vInitTable <> nil then
    InitializeParts(instance, 1, table^.vInitTable);
  Result := TObject(instance)
end;

type
  TEntryTest = function(entry: PMemberEntry; sought: Pointer): Boolean;

{ Searches one of the lists of a class and its ancestors. `list` is its offset in their tables. }
function FindEntry(table: PVmt; list: SizeInt; matches: TEntryTest; sought: Pointer): PMemberEntry;
begin
  while table <> nil do
  begin
    Result := PPointer(Pointer(table) + list)^;
    while (Result <> nil) and (Result^.Name <> nil) do
    begin
      if matches(Result, sought) then
        Exit;
      Inc(Result)
    end;
    table := table^.vParent
  end;
  Result := nil
end;

function HasName(entry: PMemberEntry; name: Pointer): Boolean;
begin
  Result := ShortCompareText(entry^.Name^, PShortString(name)^) = 0
end;

function HasExactName(entry: PMemberEntry; name: Pointer): Boolean;
begin
  Result := (entry^.Name^ <> '') and (entry^.Name^ = PShortString(name)^)
end;

function HasNumber(entry: PMemberEntry; number: Pointer): Boolean;
begin
  Result := (entry^.Name^ = '') and (DWord(entry^.Number) = PDWord(number)^)
end;

function HasCode(entry: PMemberEntry; code: Pointer): Boolean;
begin
  Result := entry^.Code = code
end;

const
  MessageList = 32;
  MethodList = 40;
  FieldList = 48;
  InterfaceList = 80;

{ Yields False if the instance has no method for the message. }
function Deliver(instance: TObject; matches: TEntryTest; var message): Boolean;
var
  entry: PMemberEntry;
  handler: TMessageMethod;
begin
  entry := FindEntry(PVmt(instance.ClassType), MessageList, matches, @message);
  Result := entry <> nil;
  if not Result then
    Exit;
  TMethod(handler).Code := entry^.Code;
  TMethod(handler).Data := instance;
  handler(message)
end;

constructor TObject.Create;
begin
end;

destructor TObject.Destroy;
begin
end;

class function TObject.NewInstance: TObject;
begin
  Result := WithTables(AllocMem(PVmt(Self)^.vInstanceSize), PVmt(Self))
end;

procedure TObject.FreeInstance;
begin
  CleanupInstance;
  FreeMemoryOfInstance(Self)
end;

function TObject.SafeCallException(raised: TObject; address: CodePointer): HResult;
begin
  Result := E_UNEXPECTED
end;

procedure TObject.DefaultHandler(var message);
begin
end;

procedure TObject.AfterConstruction;
begin
end;

procedure TObject.BeforeDestruction;
begin
end;

procedure TObject.DefaultHandlerStr(var message);
begin
end;

procedure TObject.Dispatch(var message);
begin
  if not Deliver(Self, @HasNumber, message) then
    DefaultHandler(message)
end;

procedure TObject.DispatchStr(var message);
begin
  if not Deliver(Self, @HasExactName, message) then
    DefaultHandlerStr(message)
end;

function TObject.Equals(other: TObject): Boolean;
begin
  Result := other = Self
end;

function TObject.GetHashCode: PtrInt;
begin
  Result := PtrInt(Self)
end;

function TObject.ToString: AnsiString;
begin
  Result := ClassName
end;

procedure TObject.Free;
begin
  if Self <> nil then
    Destroy
end;

class function TObject.InitInstance(instance: Pointer): TObject;
begin
  FillChar(instance^, InstanceSize, 0);
  Result := WithTables(instance, PVmt(Self))
end;

procedure TObject.CleanupInstance;
begin
  if PVmt(ClassType)^.vInitTable <> nil then
    ReleaseFields(Self, PVmt(ClassType)^.vInitTable)
end;

class function TObject.ClassType: TClass;
begin
  Result := Self
end;

class function TObject.ClassParent: TClass;
begin
  Result := TClass(PVmt(Self)^.vParent)
end;

class function TObject.ClassInfo: Pointer;
begin
  Result := PVmt(Self)^.vTypeInfo
end;

class function TObject.ClassName: ShortString;
begin
  Result := PVmt(Self)^.vClassName^
end;

class function TObject.ClassNameIs(const name: ShortString): Boolean;
begin
  Result := ShortCompareText(ClassName, name) = 0
end;

class function TObject.UnitName: AnsiString;
begin
  Result := PVmt(Self)^.vUnitName^;
  if Result = '' then
    Result := 'Program'
end;

class function TObject.QualifiedClassName: AnsiString;
begin
  Result := UnitName + '.' + ClassName
end;

class function TObject.InstanceSize: SizeInt;
begin
  Result := PVmt(Self)^.vInstanceSize
end;

class function TObject.InheritsFrom(ancestor: TClass): Boolean;
var
  table: PVmt;
begin
  table := PVmt(Self);
  while (table <> nil) and (table <> PVmt(ancestor)) do
    table := table^.vParent;
  Result := table <> nil
end;

class function TObject.MethodAddress(const name: ShortString): CodePointer;
var
  entry: PMemberEntry;
begin
  entry := FindEntry(PVmt(Self), MethodList, @HasName, @name);
  if entry = nil then
    Exit(nil);
  Result := entry^.Code
end;

class function TObject.MethodName(address: CodePointer): ShortString;
var
  entry: PMemberEntry;
begin
  entry := FindEntry(PVmt(Self), MethodList, @HasCode, address);
  if entry = nil then
    Exit('');
  Result := entry^.Name^
end;

function TObject.FieldAddress(const name: ShortString): Pointer;
var
  entry: PMemberEntry;
begin
  entry := FindEntry(PVmt(ClassType), FieldList, @HasName, @name);
  if entry = nil then
    Exit(nil);
  Result := Pointer(Self) + entry^.Number
end;

function IsInstanceOf(instance: TObject; wanted: TClass): Boolean;
begin
  Result := (instance <> nil) and instance.InheritsFrom(wanted)
end;

function AsInstanceOf(instance: TObject; wanted: TClass): TObject;
begin
  if (instance <> nil) and (wanted <> nil) and not instance.InheritsFrom(wanted) then
    FailCast(PVmt(instance.ClassType)^.vClassName^, PVmt(wanted)^.vClassName^, 0);
  Result := instance
end;

procedure ReleaseFieldsOfObject(variable, table: Pointer);
begin
  if table <> nil then
    ReleaseParts(variable, 1, PVmt(table)^.vInitTable)
end;

procedure AbstractError;
begin
  RunError(211)
end;
