// Zero-terminated strings and blocks of bytes.

{$I strings_routines.inc}

function StrPas(Source: PChar): string;
begin
  Result := Source;
end;

function StrPLCopy(Dest: PChar; const Source: string; MaxLength: SizeInt): PChar;
begin
  Result := StrLCopy(Dest, PChar(Source), MaxLength);
end;

function StrBufSize(Source: PChar): Cardinal;
begin
  if Source = nil then
    Exit(0);
  Result := PInt64(Source - SizeOf(Int64))^;
end;

function CompareMem(P1, P2: Pointer; Count: SizeInt): Boolean;
begin
  Result := CompareByte(P1^, P2^, Count) = 0;
end;

function BytesOf(const S: string): TBytes;
begin
  Result := nil;
  SetLength(Result, Length(S));
  Move(PChar(S)^, Pointer(Result)^, Length(S));
end;
