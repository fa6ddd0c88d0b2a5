// Variants that hold an array of one dimension.

procedure RequireArray(const V: Variant);
begin
  if V.FType and varArray = 0 then
    raise EVariantInvalidArgError.Create('Invalid argument');
end;

function PositionOf(const V: Variant; Index: LongInt): SizeInt;
begin
  RequireArray(V);
  Result := SizeInt(Index) - V.FLowBound;
  if (Result < 0) or (Result >= Length(V.FItems)) then
    raise EVariantBadIndexError.Create('Variant array bounds error');
end;

function NewVariantArray(LowBound, HighBound: SizeInt; Element: TVarType): Variant;
begin
  Result := WholeVariant(varArray or Element, 0);
  Result.FLowBound := LowBound;
  VarArrayRedim(Result, HighBound);
end;

procedure VarArrayRedim(var V: Variant; HighBound: SizeInt);
begin
  RequireArray(V);
  if HighBound < V.FLowBound - 1 then
    raise EVariantInvalidArgError.Create('Invalid argument');
  SetLength(V.FItems, HighBound - V.FLowBound + 1);
end;

procedure GetVariantBounds(const V: Variant; out LowBound, HighBound: LongInt);
begin
  RequireArray(V);
  LowBound := V.FLowBound;
  HighBound := LowBound + High(V.FItems);
end;

// The cast makes an element that was never assigned the zero of its type.
function Variant.GetItem(Index: LongInt): Variant;
begin
  VarCast(Result, FItems[PositionOf(Self, Index)], FType and varTypeMask);
end;

procedure Variant.SetItem(Index: LongInt; const Value: Variant);
var
  Item: Variant;
begin
  RequireArray(Self);
  VarCast(Item, Value, FType and varTypeMask);
  SetLength(FItems, Length(FItems)); // This ends any sharing.
  FItems[PositionOf(Self, Index)] := Item;
end;
