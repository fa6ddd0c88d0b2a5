// Whether an instance, a class or an interface has another interface.

function Supports(const Given: IInterface; const Iid: TGuid; out Found): Boolean;
begin
  Pointer(Found) := nil;
  Result := (Given <> nil) and (Given.QueryInterface(Iid, Found) = S_OK);
end;

function Supports(const Given: IInterface; const Iid: TGuid): Boolean;
begin
  Result := HasInterfaceOf(Given, Iid);
end;

function Supports(const Given: IInterface; const Wanted: TClass; out Found): Boolean;
begin
  Result := Given is Wanted;
  if Result then
    TObject(Found) := TObject(Given);
end;

function Supports(const Given: IInterface; const Wanted: TClass): Boolean;
begin
  Result := Given is Wanted;
end;

function Supports(const Instance: TObject; const Iid: TGuid; out Found): Boolean;
var
  Root: Pointer;
begin
  Pointer(Found) := nil;
  if Instance = nil then
    Exit(False);
  Result := Instance.GetInterfaceWeak(IUnknown, Root) and (IUnknown(Root).QueryInterface(Iid, Found) = S_OK) or
    Instance.GetInterface(Iid, Found);
end;

function Supports(const Instance: TObject; const Iid: TGuid): Boolean;
begin
  Result := HasInterfaceOf(Instance, Iid);
end;

function Supports(const Instance: TObject; const Identifier: ShortString; out Found): Boolean;
begin
  Result := (Instance <> nil) and Instance.GetInterfaceByStr(Identifier, Found);
end;

function Supports(const Instance: TObject; const Identifier: ShortString): Boolean;
begin
  Result := HasInterfaceOf(Instance, Identifier);
end;

function Supports(const Kind: TClass; const Iid: TGuid): Boolean;
begin
  Result := (Kind <> nil) and (Kind.GetInterfaceEntry(Iid) <> nil);
end;

function Supports(const Kind: TClass; const Identifier: ShortString): Boolean;
begin
  Result := (Kind <> nil) and (Kind.GetInterfaceEntryByStr(Identifier) <> nil);
end;
