{ Initializes, finalizes and copies values whose type is known only through `TypeInfo`. }

type
  { What stands just before the address that `TypeInfo` yields. }
  PTypeFacts = ^TTypeFacts;
  TTypeFacts = record
    Size: SizeInt;
    Layout: Pointer;  { Nil unless the type is managed. }
  end;

procedure InitializeArray(first, information: Pointer; count: SizeInt);
begin
  with PTypeFacts(information)[-1] do
    if Layout <> nil then
    begin
      FillChar(first^, count * Size, 0);
      InitializeParts(first, count, Layout)
    end
end;

procedure FinalizeArray(first, information: Pointer; count: SizeInt);
begin
  ReleaseParts(first, count, PTypeFacts(information)[-1].Layout)
end;

procedure CopyArray(target, source, information: Pointer; count: SizeInt);
begin
  with PTypeFacts(information)[-1] do
    if Layout <> nil then
      CopyParts(target, source, count, Layout)
end;
