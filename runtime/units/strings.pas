// Zero-terminated strings, as in Turbo Pascal.
unit Strings;
{$mode objfpc}{$H+}

interface

function StrLen(Source: PChar): SizeInt;
function StrEnd(Source: PChar): PChar;
function StrMove(Dest, Source: PChar; Count: SizeInt): PChar;
function StrLCopy(Dest, Source: PChar; MaxLength: SizeInt): PChar;
function StrCopy(Dest, Source: PChar): PChar;
function StrECopy(Dest, Source: PChar): PChar;
function StrPCopy(Dest: PChar; const Source: string): PChar;
function StrLCat(Dest, Source: PChar; MaxLength: SizeInt): PChar;
function StrCat(Dest, Source: PChar): PChar;
function StrComp(S1, S2: PChar): SizeInt;
function StrIComp(S1, S2: PChar): SizeInt;
function StrLComp(S1, S2: PChar; MaxLength: SizeInt): SizeInt;
function StrLIComp(S1, S2: PChar; MaxLength: SizeInt): SizeInt;
function StrScan(Source: PChar; C: Char): PChar;
function StrRScan(Source: PChar; C: Char): PChar;
function StrPos(Source, Part: PChar): PChar;
function StrUpper(Source: PChar): PChar;
function StrLower(Source: PChar): PChar;
function StrAlloc(Size: SizeInt): PChar;
function StrNew(Source: PChar): PChar;
procedure StrDispose(Source: PChar);
function StrPas(Source: PChar): ShortString;

implementation

{$I strings_routines.inc}

function StrPas(Source: PChar): ShortString;
begin
  Result := Source;
end;

end.
