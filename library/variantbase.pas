// The type Variant. No program names this unit: the compiler reads it when one of its types is mentioned.
// sema/types/variants.cpp extends the conversions that are declared here to all simple types.
{$mode objfpc}{$H+}{$modeswitch advancedrecords}
unit VariantBase;

interface

const
  varEmpty = 0;
  varNull = 1;
  varSmallInt = 2;
  varInteger = 3;
  varSingle = 4;
  varDouble = 5;
  varCurrency = 6;
  varDate = 7;
  varOleStr = 8;
  varDispatch = 9;
  varError = 10;
  varBoolean = 11;
  varVariant = 12;
  varUnknown = 13;
  varShortInt = 16;
  varByte = 17;
  varWord = 18;
  varLongWord = 19;
  varInt64 = 20;
  varQWord = 21;
  varUInt64 = varQWord;
  varStrArg = $48;
  varString = $100;
  varUString = $102;
  varTypeMask = $FFF;
  varArray = $2000;
  varByRef = $4000;

type
  TVarType = Word;

  Variant = record
  private
    FType: TVarType;
    FLowBound: LongInt;
    FBits: Int64; // An integer is extended to all 64 bits.
    FText: AnsiString;
    FItems: array of Variant; // Copies of a variant share these until one of them is changed.
    function GetItem(Index: LongInt): Variant;
    procedure SetItem(Index: LongInt; const Value: Variant);
  public
    property Items[Index: LongInt]: Variant read GetItem write SetItem; default;
    class operator :=(Value: ShortInt): Variant;
    class operator :=(Value: Byte): Variant;
    class operator :=(Value: SmallInt): Variant;
    class operator :=(Value: Word): Variant;
    class operator :=(Value: LongInt): Variant;
    class operator :=(Value: Cardinal): Variant;
    class operator :=(Value: Int64): Variant;
    class operator :=(Value: QWord): Variant;
    class operator :=(Value: Boolean): Variant;
    class operator :=(Value: Double): Variant;
    class operator :=(Value: Currency): Variant;
    class operator :=(const Value: AnsiString): Variant;
    class operator :=(const V: Variant): Int64;
    class operator :=(const V: Variant): Boolean;
    class operator :=(const V: Variant): Double;
    class operator :=(const V: Variant): Currency;
    class operator :=(const V: Variant): Char;
    class operator :=(const V: Variant): AnsiString;

    class operator +(const A, B: Variant): Variant;
    class operator -(const A, B: Variant): Variant;
    class operator *(const A, B: Variant): Variant;
    class operator /(const A, B: Variant): Variant;
    class operator div(const A, B: Variant): Variant;
    class operator mod(const A, B: Variant): Variant;
    class operator shl(const A, B: Variant): Variant;
    class operator shr(const A, B: Variant): Variant;
    class operator and(const A, B: Variant): Variant;
    class operator or(const A, B: Variant): Variant;
    class operator xor(const A, B: Variant): Variant;
    class operator -(const V: Variant): Variant;
    class operator not(const V: Variant): Variant;

    class operator =(const A, B: Variant): Boolean;
    class operator <(const A, B: Variant): Boolean;
    class operator >(const A, B: Variant): Boolean;
    class operator <=(const A, B: Variant): Boolean;
    class operator >=(const A, B: Variant): Boolean;
  end;
  OleVariant = Variant;
  PVariant = ^Variant;
  POleVariant = PVariant;

  // What a variant can be cast to, for a look at its parts.
  TVarData = record
    vType: TVarType;
    case TVarType of
      varShortInt: (vShortInt: ShortInt);
      varByte: (vByte: Byte);
      varSmallInt: (vSmallInt: SmallInt);
      varWord: (vWord: Word);
      varInteger: (vInteger: LongInt);
      varLongWord: (vLongWord: LongWord);
      varInt64: (vInt64: Int64);
      varQWord: (vQWord: QWord);
      varBoolean: (vBoolean: WordBool);
      varDouble: (vDouble: Double);
      varDate: (vDate: TDateTime);
      varCurrency: (vCurrency: Currency);
      varString: (vUnused: Int64; vString, vItems: Pointer);
  end;
  PVarData = ^TVarData;

  TVariantRelationship = (vrEqual, vrLessThan, vrGreaterThan, vrNotEqual);

function Unassigned: Variant;
function Null: Variant;
procedure VarClear(var V: Variant);
procedure VarCast(var Target: Variant; const Source: Variant; Wanted: LongInt);
procedure VarArrayRedim(var V: Variant; HighBound: SizeInt);

// The compiler builds an item of an `array of const` with this.
function VarRecOfVariant(constref V: Variant): TVarRec;

// The unit Variants is built on these.
function VariantTypeName(Kind: TVarType): AnsiString;
function VariantRelation(const A, B: Variant): TVariantRelationship;
function NewVariantArray(LowBound, HighBound: SizeInt; Element: TVarType): Variant;
procedure GetVariantBounds(const V: Variant; out LowBound, HighBound: LongInt);

implementation

uses SysUtils, Variants;

{$I variantbase/conversions.inc}
{$I variantbase/operators.inc}
{$I variantbase/arrays.inc}

end.
