{ Asking an instance for an interface, and the classes that count references. }

procedure FailStillReferredTo(const className: ShortString); external name 'pas_fail_still_referred_to';

function HasGuid(entry: PMemberEntry; iid: Pointer): Boolean;
begin
  Result := (entry^.IID <> nil) and (CompareByte(entry^.IID^, iid^, SizeOf(TGuid)) = 0)
end;

function InterfaceAtOffset(instance: Pointer; offset: SizeInt): Pointer;
begin
  if instance = nil then
    Exit(nil);
  Result := instance + offset
end;

{ The word before an interface's methods is its offset in the instance. }
function InstanceBehindInterface(given: Pointer): TObject;
begin
  if given = nil then
    Exit(nil);
  Result := TObject(given - PSizeInt(PPointer(given)^)[-1])
end;

{ If the interface is a counted one, the caller gets a reference of its own. }
function TakeInterface(instance: TObject; entry: PMemberEntry; out found): Boolean;
var
  readProperty: function: Pointer of object;
begin
  Pointer(found) := nil;
  if entry = nil then
    Exit(False);
  if entry^.Code <> nil then
  begin
    TMethod(readProperty).Code := entry^.Code;
    TMethod(readProperty).Data := instance;
    Pointer(found) := readProperty()
  end
  else
  begin
    Pointer(found) := Pointer(instance) + entry^.Number;
    if entry^.IID <> nil then
      IUnknown(found)._AddRef
  end;
  Result := Pointer(found) <> nil
end;

class function TObject.GetInterfaceEntry(const iid: TGuid): PInterfaceEntry;
begin
  Result := FindEntry(PVmt(Self), InterfaceList, @HasGuid, @iid)
end;

class function TObject.GetInterfaceEntryByStr(const identifier: ShortString): PInterfaceEntry;
begin
  Result := FindEntry(PVmt(Self), InterfaceList, @HasExactName, @identifier)
end;

function TObject.GetInterface(const iid: TGuid; out found): Boolean;
begin
  Result := TakeInterface(Self, GetInterfaceEntry(iid), found)
end;

function TObject.GetInterface(const identifier: ShortString; out found): Boolean;
begin
  Result := GetInterfaceByStr(identifier, found)
end;

function TObject.GetInterfaceByStr(const identifier: ShortString; out found): Boolean;
begin
  Result := TakeInterface(Self, GetInterfaceEntryByStr(identifier), found)
end;

function TObject.GetInterfaceWeak(const iid: TGuid; out found): Boolean;
var
  entry: PMemberEntry;
begin
  entry := GetInterfaceEntry(iid);
  if (entry <> nil) and (entry^.Code = nil) then
  begin
    Pointer(found) := Pointer(Self) + entry^.Number;
    Exit(True)
  end;
  Result := TakeInterface(Self, entry, found);
  if Result then
    IUnknown(found)._Release
end;

function HasInterfaceOf(instance: TObject; constref iid: TGuid): Boolean;
begin
  Result := (instance <> nil) and (instance.GetInterfaceEntry(iid) <> nil)
end;

function HasInterfaceOf(instance: TObject; const identifier: ShortString): Boolean;
begin
  Result := (instance <> nil) and (instance.GetInterfaceEntryByStr(identifier) <> nil)
end;

function HasInterfaceOf(const given: IUnknown; constref iid: TGuid): Boolean;
var
  found: IUnknown;
begin
  Result := (given <> nil) and (given.QueryInterface(iid, found) = S_OK)
end;

{ An instance may answer through QueryInterface for interfaces that its class does not list. }
function AsInterfaceOf(instance: TObject; constref iid: TGuid; const name: ShortString): IUnknown;
var
  root: Pointer;
begin
  if instance = nil then
    Exit;
  if instance.GetInterfaceWeak(IUnknown, root) and (IUnknown(root).QueryInterface(iid, Result) = S_OK) then
    Exit;
  if not instance.GetInterface(iid, Result) then
    FailCast(instance.ClassName, name, 1)
end;

function AsInterfaceOf(instance: TObject; const identifier, name: ShortString): Pointer;
begin
  if (instance <> nil) and not instance.GetInterfaceByStr(identifier, Result) then
    FailCast(instance.ClassName, name, 1)
end;

function AsInterfaceOf(const given: IUnknown; constref iid: TGuid; const name: ShortString): IUnknown;
begin
  if (given <> nil) and (given.QueryInterface(iid, Result) <> S_OK) then
    FailCast(TObject(given).ClassName, name, 1)
end;

function Answer(instance: TObject; constref iid: TGuid; out found): Longint;
begin
  if instance.GetInterface(iid, found) then
    Result := S_OK
  else
    Result := E_NOINTERFACE
end;

function TInterfacedObject.QueryInterface(constref iid: TGuid; out found): Longint;
begin
  Result := Answer(Self, iid, found)
end;

function TInterfacedObject._AddRef: Longint;
begin
  Inc(FRefCount);
  Result := FRefCount
end;

{ The destructor may pass the instance on as an interface, which must not free it a second time. }
function TInterfacedObject._Release: Longint;
begin
  Dec(FRefCount);
  Result := FRefCount;
  if (Result <> 0) or FIsDying then
    Exit;
  FIsDying := True;
  Destroy
end;

{ The constructor holds a reference, so that it can use the instance as an interface. }
class function TInterfacedObject.NewInstance: TObject;
begin
  Result := inherited NewInstance;
  TInterfacedObject(Result).FRefCount := 1
end;

procedure TInterfacedObject.AfterConstruction;
begin
  Dec(FRefCount)
end;

procedure TInterfacedObject.BeforeDestruction;
begin
  if FRefCount <> 0 then
    FailStillReferredTo(PVmt(ClassType)^.vClassName^)
end;

constructor TAggregatedObject.Create(const whole: IUnknown);
begin
  FController := Pointer(whole)
end;

function TAggregatedObject.GetController: IUnknown;
begin
  Result := IUnknown(FController)
end;

function TAggregatedObject.QueryInterface(constref iid: TGuid; out found): Longint;
begin
  Result := IUnknown(FController).QueryInterface(iid, found)
end;

function TAggregatedObject._AddRef: Longint;
begin
  Result := IUnknown(FController)._AddRef
end;

function TAggregatedObject._Release: Longint;
begin
  Result := IUnknown(FController)._Release
end;

function TContainedObject.QueryInterface(constref iid: TGuid; out found): Longint;
begin
  Result := Answer(Self, iid, found)
end;
