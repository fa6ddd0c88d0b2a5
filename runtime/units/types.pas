// Common names for dynamic arrays, points and rectangles.
unit Types;
{$mode objfpc}{$H+}

interface

type
  TBooleanDynArray = array of Boolean;
  TByteDynArray = array of Byte;
  TShortIntDynArray = array of ShortInt;
  TWordDynArray = array of Word;
  TSmallIntDynArray = array of SmallInt;
  TIntegerDynArray = array of Integer;
  TCardinalDynArray = array of Cardinal;
  TLongWordDynArray = array of LongWord;
  TInt64DynArray = array of Int64;
  TQWordDynArray = array of QWord;
  TSingleDynArray = array of Single;
  TDoubleDynArray = array of Double;
  TExtendedDynArray = array of Extended;
  TPointerDynArray = array of Pointer;
  TStringDynArray = array of string;

  TPoint = record
    X, Y: LongInt;
  end;

  TRect = record
    case Integer of
      0: (Left, Top, Right, Bottom: LongInt);
      1: (TopLeft, BottomRight: TPoint);
  end;

function Point(X, Y: LongInt): TPoint;
function Rect(Left, Top, Right, Bottom: LongInt): TRect;
function PtInRect(const Area: TRect; const P: TPoint): Boolean;

implementation

function Point(X, Y: LongInt): TPoint;
begin
  Result.X := X;
  Result.Y := Y;
end;

function Rect(Left, Top, Right, Bottom: LongInt): TRect;
begin
  Result.TopLeft := Point(Left, Top);
  Result.BottomRight := Point(Right, Bottom);
end;

// The right and bottom edges lie outside.
function PtInRect(const Area: TRect; const P: TPoint): Boolean;
begin
  Result := (P.X >= Area.Left) and (P.X < Area.Right) and (P.Y >= Area.Top) and (P.Y < Area.Bottom);
end;

end.
