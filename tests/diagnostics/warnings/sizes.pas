type TRow = array [1..5] of Longint;
var row: TRow; p: ^TRow; list: array of Longint; code: string[3]; s: AnsiString; i: Integer;
begin
  code := 'abcd'; { warning: it has 4 characters, and the string holds only 3 }
  code := 'été'; { warning: string-truncated }
  FillChar(row, SizeOf(row), 1); { warning: becomes 16843009 }
  if ParamCount = 0 then Exit;
  GetMem(p, SizeOf(p)); { warning: size-of-pointer }
  FillChar(p^, SizeOf(p), 0); { warning: size-of-pointer }
  SetLength(list, 5);
  FillChar(list, 20, 0); { warning: overwrites that pointer }
  Move(row, list[0], SizeOf(list)); { warning: size-of-pointer }
  for i := 0 to Length(list) do list[i] := 0; { warning: when `i` is `Length\(list\)` }
  for i := 1 to 5 do
    if row[i] > row[i + 1] then WriteLn(i); { warning: when `i` is `5` }
  s := code;
  for i := 0 to Length(s) - 1 do Write(s[i]); { warning: when `i` is `0` }
  list[Length(list)] := 1 { warning: past the last element }
end.
