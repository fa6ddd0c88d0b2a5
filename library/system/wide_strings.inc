{ Wide characters and strings. }

function WideStringAt(source: PWideChar; count: SizeInt): UnicodeString;
var
  fresh: UnicodeString;
begin
  SetLength(fresh, count);
  if source <> nil then Move(source^, Pointer(fresh)^, Length(fresh) * SizeOf(WideChar));
  Result := fresh
end;

function NarrowedCharacter(c: WideChar): Char;
begin
  if Ord(c) <= Ord(High(Char)) then Result := Chr(Ord(c)) else Result := '?'
end;

function WideTextUpToZero(source: PWideChar): UnicodeString;
var
  count: SizeInt;
begin
  count := 0;
  if source <> nil then
    while source[count] <> #0 do Inc(count);
  Result := WideStringAt(source, count)
end;

function WideTextUpToZero(const source: array of WideChar): UnicodeString;
var
  count: SizeInt;
begin
  count := 0;
  while (count < Length(source)) and (source[count] <> #0) do Inc(count);
  Result := WideStringAt(@source[0], count)
end;

function OrderOfWideTexts(const a, b: UnicodeString): SizeInt;
var
  i: SizeInt;
begin
  i := 1;
  while (i <= Length(a)) and (i <= Length(b)) do
  begin
    if a[i] <> b[i] then Exit(Ord(a[i]) - Ord(b[i]));
    Inc(i)
  end;
  Result := Length(a) - Length(b)
end;

function PosOfWide(const part, s: UnicodeString; from: SizeInt): SizeInt;
var
  start, matched: SizeInt;
begin
  if (Length(part) > 0) and (from > 0) then
    for start := from to Length(s) - Length(part) + 1 do
    begin
      matched := 0;
      while (matched < Length(part)) and (s[start + matched] = part[matched + 1]) do Inc(matched);
      if matched = Length(part) then Exit(start)
    end;
  Result := 0
end;

function UpCaseOfWide(c: WideChar): WideChar;
begin
  if c <= 'z' then Result := UpCase(Char(c)) else Result := c
end;

function UpCaseOfWide(const s: UnicodeString): UnicodeString;
var
  i: SizeInt;
begin
  Result := s;
  for i := 1 to Length(Result) do Result[i] := UpCaseOfWide(Result[i])
end;

function LowerCaseOfWide(c: WideChar): WideChar;
begin
  if c <= 'Z' then Result := LowerCase(Char(c)) else Result := c
end;

function LowerCaseOfWide(const s: UnicodeString): UnicodeString;
var
  i: SizeInt;
begin
  Result := s;
  for i := 1 to Length(Result) do Result[i] := LowerCaseOfWide(Result[i])
end;

function StringOfCharOfWide(c: WideChar; count: SizeInt): UnicodeString;
var
  i: SizeInt;
begin
  SetLength(Result, count);
  for i := 1 to count do Result[i] := c
end;

procedure SetStringOfWide(var s: UnicodeString; source: PChar; count: SizeInt);
begin
  s := StringAt(source, count)
end;

procedure SetStringOfWide(var s: UnicodeString; source: PWideChar; count: SizeInt);
begin
  s := WideStringAt(source, count)
end;

procedure SetStringOfWide(var s: AnsiString; source: PWideChar; count: SizeInt);
begin
  s := WideStringAt(source, count)
end;

procedure UniqueStringOfWide(var s: UnicodeString);
begin
  SetLength(s, Length(s))
end;

function WideCharToString(source: PWideChar): AnsiString;
begin
  Result := source
end;

function WideCharLenToString(source: PWideChar; count: SizeInt): AnsiString;
begin
  Result := WideStringAt(source, count)
end;
