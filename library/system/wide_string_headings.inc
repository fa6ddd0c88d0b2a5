{ UTF-16 text. }

type
  PUnicodeChar = PWideChar;
  PPWideChar = ^PWideChar;
  PWideString = ^WideString;
  PUnicodeString = ^UnicodeString;
  UCS2Char = WideChar;
  PUCS2Char = PWideChar;
  UCS4Char = 0..$10FFFF;
  PUCS4Char = ^UCS4Char;
  UCS4String = array of UCS4Char;

{ The compiler translates conversions and comparisons into calls of these. }
function WidenedText(const s: TextSpan): UnicodeString;
function NarrowedText(const s: UnicodeString): AnsiString;
function NarrowedCharacter(c: WideChar): Char;
function WideTextUpToZero(source: PWideChar): UnicodeString;
function WideTextUpToZero(const source: array of WideChar): UnicodeString;
function OrderOfWideTexts(const a, b: UnicodeString): SizeInt;

{ The compiler calls these in place of Pos, UpCase and so on, if the arguments are wide. }
function PosOfWide(const part, s: UnicodeString; from: SizeInt = 1): SizeInt;
function UpCaseOfWide(c: WideChar): WideChar;
function UpCaseOfWide(const s: UnicodeString): UnicodeString;
function LowerCaseOfWide(c: WideChar): WideChar;
function LowerCaseOfWide(const s: UnicodeString): UnicodeString;
function StringOfCharOfWide(c: WideChar; count: SizeInt): UnicodeString;
procedure SetStringOfWide(var s: UnicodeString; source: PChar; count: SizeInt);
procedure SetStringOfWide(var s: UnicodeString; source: PWideChar; count: SizeInt);
procedure SetStringOfWide(var s: AnsiString; source: PWideChar; count: SizeInt);
procedure UniqueStringOfWide(var s: UnicodeString);

function UTF8Encode(const s: UnicodeString): AnsiString;
function UTF8Decode(const s: AnsiString): UnicodeString;
function UTF8CodePointLen(source: PChar; room: SizeInt; withMarks: Boolean): SizeInt;
function AnsiToUtf8(const s: AnsiString): AnsiString;
function Utf8ToAnsi(const s: AnsiString): AnsiString;
function UnicodeToUtf8(target: PChar; room: SizeUInt; source: PWideChar; count: SizeUInt): SizeUInt;
function Utf8ToUnicode(target: PWideChar; room: SizeUInt; source: PChar; count: SizeUInt): SizeUInt;
function WideCharToString(source: PWideChar): AnsiString;
function WideCharLenToString(source: PWideChar; count: SizeInt): AnsiString;
function StringToWideChar(const s: AnsiString; target: PWideChar; room: SizeInt): PWideChar;
function UnicodeStringToUCS4String(const s: UnicodeString): UCS4String;
function UCS4StringToUnicodeString(const s: UCS4String): UnicodeString;
function WideStringToUCS4String(const s: UnicodeString): UCS4String;
function UCS4StringToWideString(const s: UCS4String): UnicodeString;
