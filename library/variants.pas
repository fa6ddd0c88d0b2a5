// Questions about variants, their conversion, and arrays in them. The type itself is in VariantBase.
{$mode objfpc}{$H+}
unit Variants;

interface

uses SysUtils;

type
  EVariantTypeCastError = class(EVariantError);
  EVariantBadIndexError = class(EVariantError);
  EVariantInvalidArgError = class(EVariantError);
  EVariantArrayCreateError = class(EVariantError);

function VarType(const V: Variant): TVarType;
function VarTypeAsText(Kind: TVarType): string;
function VarIsType(const V: Variant; Kind: TVarType): Boolean;
function VarIsEmpty(const V: Variant): Boolean;
function VarIsClear(const V: Variant): Boolean;
function VarIsNull(const V: Variant): Boolean;
function VarIsBool(const V: Variant): Boolean;
function VarIsStr(const V: Variant): Boolean;
function VarIsOrdinal(const V: Variant): Boolean;
function VarIsFloat(const V: Variant): Boolean;
function VarIsNumeric(const V: Variant): Boolean;
function VarIsArray(const V: Variant): Boolean;
function VarAsType(const V: Variant; Kind: TVarType): Variant;
function VarToStr(const V: Variant): string;
function VarToStrDef(const V: Variant; const ForNull: string): string;
function VarFromDateTime(Moment: TDateTime): Variant;
function VarToDateTime(const V: Variant): TDateTime;
function VarSameValue(const A, B: Variant): Boolean;
function VarCompareValue(const A, B: Variant): TVariantRelationship;
function VarArrayCreate(const Bounds: array of SizeInt; Element: TVarType): Variant;
function VarArrayOf(const Values: array of Variant): Variant;
function VarArrayDimCount(const V: Variant): LongInt;
function VarArrayLowBound(const V: Variant; Dimension: LongInt): LongInt;
function VarArrayHighBound(const V: Variant; Dimension: LongInt): LongInt;

implementation

procedure CheckDimension(Dimension: LongInt);
begin
  if Dimension <> 1 then
    raise EVariantBadIndexError.Create('Variant array bounds error');
end;

function VarType(const V: Variant): TVarType;
begin
  Result := TVarData(V).vType;
end;

function VarTypeAsText(Kind: TVarType): string;
begin
  Result := VariantTypeName(Kind);
end;

function VarIsType(const V: Variant; Kind: TVarType): Boolean;
begin
  Result := VarType(V) = Kind;
end;

function VarIsEmpty(const V: Variant): Boolean;
begin
  Result := VarType(V) = varEmpty;
end;

function VarIsClear(const V: Variant): Boolean;
begin
  Result := VarIsEmpty(V);
end;

function VarIsNull(const V: Variant): Boolean;
begin
  Result := VarType(V) = varNull;
end;

function VarIsBool(const V: Variant): Boolean;
begin
  Result := VarType(V) = varBoolean;
end;

function VarIsStr(const V: Variant): Boolean;
begin
  Result := VarType(V) = varString;
end;

function VarIsOrdinal(const V: Variant): Boolean;
begin
  Result := VarType(V) in [varSmallInt, varInteger, varBoolean, varShortInt..varQWord];
end;

function VarIsFloat(const V: Variant): Boolean;
begin
  Result := VarType(V) in [varSingle, varDouble, varCurrency];
end;

function VarIsNumeric(const V: Variant): Boolean;
begin
  Result := VarIsOrdinal(V) or VarIsFloat(V);
end;

function VarIsArray(const V: Variant): Boolean;
begin
  Result := VarType(V) and varArray <> 0;
end;

function VarAsType(const V: Variant; Kind: TVarType): Variant;
begin
  VarCast(Result, V, Kind);
end;

function VarToStr(const V: Variant): string;
begin
  Result := VarToStrDef(V, '');
end;

function VarToStrDef(const V: Variant; const ForNull: string): string;
begin
  if VarIsNull(V) then
    Result := ForNull
  else
    Result := V;
end;

function VarFromDateTime(Moment: TDateTime): Variant;
begin
  Result := VarAsType(Moment, varDate);
end;

function VarToDateTime(const V: Variant): TDateTime;
begin
  if VarIsStr(V) then
    Result := StrToDateTime(V)
  else
    Result := V;
end;

function VarSameValue(const A, B: Variant): Boolean;
begin
  Result := A = B;
end;

function VarCompareValue(const A, B: Variant): TVariantRelationship;
begin
  if VarIsNull(A) <> VarIsNull(B) then
    Result := vrNotEqual
  else
    Result := VariantRelation(A, B);
end;

function VarArrayCreate(const Bounds: array of SizeInt; Element: TVarType): Variant;
begin
  if Length(Bounds) <> 2 then
    raise EVariantArrayCreateError.Create('A variant array must have exactly one dimension');
  Result := NewVariantArray(Bounds[0], Bounds[1], Element);
end;

function VarArrayOf(const Values: array of Variant): Variant;
var
  I: SizeInt;
begin
  Result := NewVariantArray(0, High(Values), varVariant);
  for I := 0 to High(Values) do
    Result[I] := Values[I];
end;

function VarArrayDimCount(const V: Variant): LongInt;
begin
  Result := Ord(VarIsArray(V));
end;

function VarArrayLowBound(const V: Variant; Dimension: LongInt): LongInt;
var
  HighBound: LongInt;
begin
  CheckDimension(Dimension);
  GetVariantBounds(V, Result, HighBound);
end;

function VarArrayHighBound(const V: Variant; Dimension: LongInt): LongInt;
var
  LowBound: LongInt;
begin
  CheckDimension(Dimension);
  GetVariantBounds(V, LowBound, Result);
end;

end.
