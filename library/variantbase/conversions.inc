// Putting values into variants, and taking them out.

function VariantTypeName(Kind: TVarType): AnsiString;
const
  Names: array[varEmpty..varQWord] of string[8] = ('Empty', 'Null', 'Smallint', 'Integer', 'Single', 'Double',
    'Currency', 'Date', 'OleStr', 'Dispatch', 'Error', 'Boolean', 'Variant', 'Unknown', 'Decimal', '$000F',
    'ShortInt', 'Byte', 'Word', 'DWord', 'Int64', 'QWord');
begin
  if Kind and varArray <> 0 then
    Result := 'Array of ' + VariantTypeName(Kind and varTypeMask)
  else if Kind <= varQWord then
    Result := Names[Kind]
  else if Kind = varString then
    Result := 'String'
  else
    Result := '$' + HexStr(Kind, 4);
end;

procedure RefuseCast(const V: Variant; Wanted: TVarType);
begin
  if V.FType = varString then
    raise EVariantError.Create('Invalid variant type cast');
  raise EVariantTypeCastError.Create('Could not convert variant of type (' + VariantTypeName(V.FType) +
    ') into type (' + VariantTypeName(Wanted) + ')');
end;

function WholeVariant(Kind: TVarType; Bits: Int64): Variant;
begin
  Result.FType := Kind;
  Result.FLowBound := 0;
  Result.FBits := Bits;
  Result.FText := '';
  Result.FItems := nil;
end;

function TextVariant(Text: AnsiString): Variant;
begin
  Result := WholeVariant(varString, 0);
  Result.FText := Text;
end;

function Unassigned: Variant;
begin
  Result := WholeVariant(varEmpty, 0);
end;

function Null: Variant;
begin
  Result := WholeVariant(varNull, 0);
end;

procedure VarClear(var V: Variant);
begin
  V := Unassigned;
end;

// An empty variant counts as zero.
function IsWhole(const V: Variant): Boolean;
begin
  Result := V.FType in [varEmpty, varSmallInt, varInteger, varBoolean, varShortInt..varQWord];
end;

function AsReal(const V: Variant): Double;
begin
  if V.FType = varQWord then
    Result := QWord(V.FBits)
  else if IsWhole(V) then
    Result := V.FBits
  else if V.FType in [varSingle, varDouble, varDate] then
    Result := TVarData(V).vDouble
  else if V.FType = varCurrency then
    Result := TVarData(V).vCurrency
  else if (V.FType <> varString) or not TryStrToFloat(V.FText, Result) then
    RefuseCast(V, varDouble);
end;

function AsWhole(const V: Variant): Int64;
begin
  if IsWhole(V) then
    Result := V.FBits
  else if V.FType in [varSingle..varDate] then
    Result := Round(AsReal(V))
  else if (V.FType <> varString) or not TryStrToInt64(V.FText, Result) then
    RefuseCast(V, varInt64);
end;

function AsCurrency(const V: Variant): Currency;
begin
  if V.FType = varCurrency then
    Result := TVarData(V).vCurrency
  else
    Result := AsReal(V);
end;

function AsBoolean(const V: Variant): Boolean;
begin
  if V.FType in [varEmpty, varSmallInt..varQWord] then
    Result := AsReal(V) <> 0
  else if (V.FType <> varString) or not TryStrToBool(V.FText, Result) then
    RefuseCast(V, varBoolean);
end;

function AsText(const V: Variant): AnsiString;
begin
  case V.FType of
    varEmpty, varString: Result := V.FText;
    varSmallInt, varInteger, varShortInt..varInt64: Result := IntToStr(V.FBits);
    varQWord: Result := IntToStr(QWord(V.FBits));
    varSingle, varDouble: Result := FloatToStr(AsReal(V));
    varCurrency: Result := CurrToStr(AsCurrency(V));
    varDate: Result := DateTimeToStr(AsReal(V));
    varBoolean: Result := BoolToStr(AsBoolean(V), 'True', 'False');
  else
    RefuseCast(V, varString);
  end;
end;

procedure VarCast(var Target: Variant; const Source: Variant; Wanted: LongInt);
begin
  case Wanted of
    varEmpty, varNull: Target := WholeVariant(Wanted, 0);
    varShortInt: Target := ShortInt(Source);
    varByte: Target := Byte(Source);
    varSmallInt: Target := SmallInt(Source);
    varWord: Target := Word(Source);
    varInteger: Target := LongInt(Source);
    varLongWord: Target := Cardinal(Source);
    varInt64: Target := Int64(Source);
    varQWord: Target := QWord(Source);
    varSingle: Target := Single(Source);
    varDouble, varDate: Target := AsReal(Source);
    varCurrency: Target := AsCurrency(Source);
    varBoolean: Target := AsBoolean(Source);
    varString, varOleStr, varUString: Target := AsText(Source);
    varVariant: Target := Source;
  else
    RefuseCast(Source, Wanted);
  end;
  if Wanted in [varSingle, varDate] then
    Target.FType := Wanted;
end;

function VarRecOfVariant(constref V: Variant): TVarRec;
begin
  Result.VType := vtVariant;
  Result.VVariant := @V;
end;

class operator Variant.:=(Value: ShortInt): Variant;
begin
  Result := WholeVariant(varShortInt, Value);
end;

class operator Variant.:=(Value: Byte): Variant;
begin
  Result := WholeVariant(varByte, Value);
end;

class operator Variant.:=(Value: SmallInt): Variant;
begin
  Result := WholeVariant(varSmallInt, Value);
end;

class operator Variant.:=(Value: Word): Variant;
begin
  Result := WholeVariant(varWord, Value);
end;

class operator Variant.:=(Value: LongInt): Variant;
begin
  Result := WholeVariant(varInteger, Value);
end;

class operator Variant.:=(Value: Cardinal): Variant;
begin
  Result := WholeVariant(varLongWord, Value);
end;

class operator Variant.:=(Value: Int64): Variant;
begin
  Result := WholeVariant(varInt64, Value);
end;

class operator Variant.:=(Value: QWord): Variant;
begin
  Result := WholeVariant(varQWord, Int64(Value));
end;

class operator Variant.:=(Value: Boolean): Variant;
begin
  Result := WholeVariant(varBoolean, -Ord(Value));
end;

class operator Variant.:=(Value: Double): Variant;
begin
  Result := WholeVariant(varDouble, 0);
  TVarData(Result).vDouble := Value;
end;

class operator Variant.:=(Value: Currency): Variant;
begin
  Result := WholeVariant(varCurrency, 0);
  TVarData(Result).vCurrency := Value;
end;

class operator Variant.:=(const Value: AnsiString): Variant;
begin
  Result := TextVariant(Value);
end;

class operator Variant.:=(const V: Variant): Int64;
begin
  Result := AsWhole(V);
end;

class operator Variant.:=(const V: Variant): Boolean;
begin
  Result := AsBoolean(V);
end;

class operator Variant.:=(const V: Variant): Double;
begin
  Result := AsReal(V);
end;

class operator Variant.:=(const V: Variant): Currency;
begin
  Result := AsCurrency(V);
end;

class operator Variant.:=(const V: Variant): Char;
begin
  Result := PChar(AsText(V))^;
end;

class operator Variant.:=(const V: Variant): AnsiString;
begin
  Result := AsText(V);
end;
