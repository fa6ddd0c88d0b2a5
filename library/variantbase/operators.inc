// Arithmetic and comparison. The types of the two values decide in which type the work is done.

type
  TOperation = (opAdd, opSubtract, opMultiply, opDivide, opDiv, opMod, opShl, opShr, opAnd, opOr, opXor);

function CombineWhole(Operation: TOperation; A, B: Int64): Int64;
begin
  case Operation of
    opAdd: Result := A + B;
    opSubtract: Result := A - B;
    opMultiply: Result := A * B;
    opDiv: Result := A div B;
    opMod: Result := A mod B;
    opShl: Result := A shl B;
    opShr: Result := A shr B;
    opAnd: Result := A and B;
    opOr: Result := A or B;
    opXor: Result := A xor B;
  end;
end;

function CombineReal(Operation: TOperation; A, B: Extended): Extended;
begin
  case Operation of
    opAdd: Result := A + B;
    opSubtract: Result := A - B;
    opMultiply: Result := A * B;
    opDivide: Result := A / B;
  end;
end;

// The result is a LongInt if it fits and neither operand is wider, and a real if it does not fit in 64 bits.
function CombineIntegers(Operation: TOperation; const A, B: Variant): Variant;
var
  Whole: Int64;
begin
  if (Operation <= opMultiply) and (Abs(CombineReal(Operation, A.FBits, B.FBits)) > High(Int64)) then
    Exit(CombineReal(Operation, A.FBits, B.FBits));
  Whole := CombineWhole(Operation, AsWhole(A), AsWhole(B));
  if (Whole <> LongInt(Whole)) or (A.FType in [varInt64, varQWord]) or (B.FType in [varInt64, varQWord]) then
    Result := Whole
  else
    Result := LongInt(Whole);
end;

function Combine(Operation: TOperation; const A, B: Variant): Variant;
begin
  if (A.FType = varNull) or (B.FType = varNull) then
    Result := Null
  else if (A.FType = varEmpty) or (B.FType = varEmpty) then
    Result := Unassigned
  else if (Operation = opAdd) and (A.FType = varString) and (B.FType = varString) then
    Result := A.FText + B.FText
  else if (Operation >= opAnd) and (A.FType = varBoolean) and (B.FType = varBoolean) then
    Result := CombineWhole(Operation, A.FBits, B.FBits) <> 0
  else if (Operation > opDivide) or (Operation < opDivide) and IsWhole(A) and IsWhole(B) then
    Result := CombineIntegers(Operation, A, B)
  else if (A.FType = varCurrency) or (B.FType = varCurrency) then
    VarCast(Result, CombineReal(Operation, AsReal(A), AsReal(B)), varCurrency)
  else
    Result := CombineReal(Operation, AsReal(A), AsReal(B));
end;

// An operator with one operand keeps the type of a signed integer.
function WithTypeOf(const Operand, Value: Variant): Variant;
begin
  Result := Value;
  if Operand.FType in [varShortInt, varSmallInt] then
    VarCast(Result, Value, Operand.FType);
end;

function RelationOf(IsLess, IsGreater: Boolean): TVariantRelationship;
begin
  if IsLess then
    Result := vrLessThan
  else if IsGreater then
    Result := vrGreaterThan
  else
    Result := vrEqual;
end;

// Null is less than any value. An empty variant is equal to another, and in no order with anything else.
function VariantRelation(const A, B: Variant): TVariantRelationship;
begin
  if (A.FType = varEmpty) <> (B.FType = varEmpty) then
    Result := vrNotEqual
  else if (A.FType = varNull) or (B.FType = varNull) then
    Result := RelationOf(B.FType <> varNull, A.FType <> varNull)
  else if (A.FType = varString) and (B.FType = varString) then
    Result := RelationOf(A.FText < B.FText, A.FText > B.FText)
  else if IsWhole(A) and IsWhole(B) and (A.FType <> varQWord) and (B.FType <> varQWord) then
    Result := RelationOf(A.FBits < B.FBits, A.FBits > B.FBits)
  else
    Result := RelationOf(AsReal(A) < AsReal(B), AsReal(A) > AsReal(B));
end;

class operator Variant.+(const A, B: Variant): Variant;
begin
  Result := Combine(opAdd, A, B);
end;

class operator Variant.-(const A, B: Variant): Variant;
begin
  Result := Combine(opSubtract, A, B);
end;

class operator Variant.*(const A, B: Variant): Variant;
begin
  Result := Combine(opMultiply, A, B);
end;

class operator Variant./(const A, B: Variant): Variant;
begin
  Result := Combine(opDivide, A, B);
end;

class operator Variant.div(const A, B: Variant): Variant;
begin
  Result := Combine(opDiv, A, B);
end;

class operator Variant.mod(const A, B: Variant): Variant;
begin
  Result := Combine(opMod, A, B);
end;

class operator Variant.shl(const A, B: Variant): Variant;
begin
  Result := Combine(opShl, A, B);
end;

class operator Variant.shr(const A, B: Variant): Variant;
begin
  Result := Combine(opShr, A, B);
end;

class operator Variant.and(const A, B: Variant): Variant;
begin
  Result := Combine(opAnd, A, B);
end;

class operator Variant.or(const A, B: Variant): Variant;
begin
  Result := Combine(opOr, A, B);
end;

class operator Variant.xor(const A, B: Variant): Variant;
begin
  Result := Combine(opXor, A, B);
end;

class operator Variant.-(const V: Variant): Variant;
begin
  Result := WithTypeOf(V, 0 - V);
end;

class operator Variant.not(const V: Variant): Variant;
begin
  if V.FType = varBoolean then
    Result := not AsBoolean(V)
  else
    Result := WithTypeOf(V, V xor -1);
end;

class operator Variant.=(const A, B: Variant): Boolean;
begin
  Result := VariantRelation(A, B) = vrEqual;
end;

class operator Variant.<(const A, B: Variant): Boolean;
begin
  Result := VariantRelation(A, B) = vrLessThan;
end;

class operator Variant.>(const A, B: Variant): Boolean;
begin
  Result := VariantRelation(A, B) = vrGreaterThan;
end;

class operator Variant.<=(const A, B: Variant): Boolean;
begin
  Result := VariantRelation(A, B) in [vrLessThan, vrEqual];
end;

class operator Variant.>=(const A, B: Variant): Boolean;
begin
  Result := VariantRelation(A, B) in [vrGreaterThan, vrEqual];
end;
