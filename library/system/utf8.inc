{ Conversions between UTF-8, UTF-16 and UTF-32. The compiler converts constants by the same rules. }

const
  HighSurrogates = $D800;
  LowSurrogates = $DC00;
  SurrogateMask = $3FF;
  FirstOfPairs = $10000;

{ The number of bytes that follow the first in the UTF-8 of a code point. }
function FollowingBytes(code: Longint): Longint;
begin
  Result := Ord(code >= $80) + Ord(code >= $800) + Ord(code >= FirstOfPairs)
end;

{ Reads the code point at s[at], and moves `at` past it. A byte that starts no sequence stands for itself. }
function NextOfUtf8(const s: TextSpan; var at: SizeInt): Longint;
var
  following, code, i: Longint;
begin
  Result := Ord(s[at]);
  Inc(at);
  following := Ord(Result >= $C0) + Ord(Result >= $E0) + Ord(Result >= $F0);
  if (following = 0) or (Result >= $F8) or (at + following > Length(s)) then Exit;
  code := Result and ($3F shr following);
  for i := 0 to following - 1 do
  begin
    if Ord(s[at + i]) and $C0 <> $80 then Exit;
    code := code shl 6 or Ord(s[at + i]) and $3F
  end;
  if (FollowingBytes(code) <> following) or (code > High(UCS4Char)) then Exit;
  Inc(at, following);
  Result := code
end;

{ The same for UTF-16. A surrogate without its partner stands for itself. }
function NextOfUtf16(const s: UnicodeString; var at: SizeInt): Longint;
begin
  Result := Ord(s[at]);
  Inc(at);
  if (Result and not SurrogateMask <> HighSurrogates) or (at > Length(s)) then Exit;
  if Ord(s[at]) and not SurrogateMask <> LowSurrogates then Exit;
  Result := FirstOfPairs + (Result and SurrogateMask) shl 10 + Ord(s[at]) and SurrogateMask;
  Inc(at)
end;

{ Writes a code point after the first `count` elements of s, which must have room, and counts what it wrote. }
procedure PutUtf8(var s: AnsiString; var count: SizeInt; code: Longint);
var
  following, i: Longint;
begin
  following := FollowingBytes(code);
  for i := following downto 1 do
  begin
    s[count + 1 + i] := Chr($80 or code and $3F);
    code := code shr 6
  end;
  if following > 0 then code := code or ($FF80 shr following) and $FF;
  s[count + 1] := Chr(code);
  Inc(count, following + 1)
end;

procedure PutUtf16(var s: UnicodeString; var count: SizeInt; code: Longint);
begin
  if code >= FirstOfPairs then
  begin
    Inc(count);
    s[count] := WideChar(HighSurrogates + (code - FirstOfPairs) shr 10);
    code := LowSurrogates + code and SurrogateMask
  end;
  Inc(count);
  s[count] := WideChar(code)
end;

function WidenedText(const s: TextSpan): UnicodeString;
var
  fresh: UnicodeString;
  at, count: SizeInt;
begin
  SetLength(fresh, Length(s));
  at := 0;
  count := 0;
  while at < Length(s) do PutUtf16(fresh, count, NextOfUtf8(s, at));
  SetLength(fresh, count);
  Result := fresh
end;

function NarrowedText(const s: UnicodeString): AnsiString;
var
  fresh: AnsiString;
  at, count: SizeInt;
begin
  SetLength(fresh, 3 * Length(s));
  at := 1;
  count := 0;
  while at <= Length(s) do PutUtf8(fresh, count, NextOfUtf16(s, at));
  SetLength(fresh, count);
  Result := fresh
end;

function UTF8Encode(const s: UnicodeString): AnsiString;
begin
  Result := s
end;

function UTF8Decode(const s: AnsiString): UnicodeString;
begin
  Result := s
end;

{ The length of the first sequence: 0 if it goes on beyond `room` bytes, and negative if it is invalid. }
function SequenceLength(source: PChar; room: SizeInt): SizeInt;
var
  i: SizeInt;
begin
  if room <= 0 then Exit(0);
  case Ord(source^) of
    $00..$7F: Result := 1;
    $C2..$DF: Result := 2;
    $E0..$EF: Result := 3;
    $F0..$F4: Result := 4;
  else
    Exit(-1)
  end;
  if Result > room then Exit(0);
  for i := 1 to Result - 1 do
    if Ord(source[i]) and $C0 <> $80 then Exit(-i)
end;

function IsCombiningMark(source: PChar; count: SizeInt): Boolean;
var
  at: SizeInt;
begin
  at := 0;
  case NextOfUtf8(StringAt(source, count), at) of
    $0300..$036F, $1AB0..$1AFF, $1DC0..$1DFF, $20D0..$20FF, $FE20..$FE2F: Result := True;
  else
    Result := False
  end
end;

function UTF8CodePointLen(source: PChar; room: SizeInt; withMarks: Boolean): SizeInt;
const
  StartsOfMarks = [#$CC, #$CD, #$E1, #$E2, #$EF];
var
  next: SizeInt;
begin
  Result := SequenceLength(source, room);
  while withMarks and (Result > 0) and (Result < room) and (source[Result] in StartsOfMarks) do
  begin
    next := SequenceLength(source + Result, room - Result);
    if next = 0 then Exit(0);
    if (next < 0) or not IsCombiningMark(source + Result, next) then Exit;
    Inc(Result, next)
  end
end;

function AnsiToUtf8(const s: AnsiString): AnsiString;
begin
  Result := UTF8Encode(s)
end;

function Utf8ToAnsi(const s: AnsiString): AnsiString;
begin
  Result := s
end;

{ Copies as many elements as fit before a terminating zero, and returns their count with that zero. Without a
  target it returns the room that all would need. }
function CopyTerminated(target: PByte; room: SizeInt; source: Pointer; count, size: SizeInt): SizeInt;
begin
  if target = nil then Exit(count + 1);
  if room <= 0 then Exit(0);
  if count >= room then count := room - 1;
  if count > 0 then Move(source^, target^, count * size);
  FillChar(target[count * size], size, 0);
  Result := count + 1
end;

function UnicodeToUtf8(target: PChar; room: SizeUInt; source: PWideChar; count: SizeUInt): SizeUInt;
var
  s: AnsiString;
begin
  if source = nil then Exit(0);
  s := WideCharLenToString(source, count);
  Result := CopyTerminated(Pointer(target), room, Pointer(s), Length(s), SizeOf(Char))
end;

function Utf8ToUnicode(target: PWideChar; room: SizeUInt; source: PChar; count: SizeUInt): SizeUInt;
var
  s: UnicodeString;
begin
  if source = nil then Exit(0);
  s := StringAt(source, count);
  Result := CopyTerminated(Pointer(target), room, Pointer(s), Length(s), SizeOf(WideChar))
end;

function StringToWideChar(const s: AnsiString; target: PWideChar; room: SizeInt): PWideChar;
begin
  Utf8ToUnicode(target, room, PChar(s), Length(s));
  Result := target
end;

{ A UCS4String ends with a zero, which its length includes. }
function UnicodeStringToUCS4String(const s: UnicodeString): UCS4String;
var
  at, count: SizeInt;
begin
  Result := nil;
  SetLength(Result, Length(s) + 1);
  at := 1;
  count := 0;
  while at <= Length(s) do
  begin
    Result[count] := NextOfUtf16(s, at);
    Inc(count)
  end;
  SetLength(Result, count + 1)
end;

function UCS4StringToUnicodeString(const s: UCS4String): UnicodeString;
var
  i, count: SizeInt;
begin
  SetLength(Result, 2 * Length(s));
  count := 0;
  for i := 0 to High(s) - 1 do PutUtf16(Result, count, s[i]);
  SetLength(Result, count)
end;

function WideStringToUCS4String(const s: UnicodeString): UCS4String;
begin
  Result := UnicodeStringToUCS4String(s)
end;

function UCS4StringToWideString(const s: UCS4String): UnicodeString;
begin
  Result := UCS4StringToUnicodeString(s)
end;
