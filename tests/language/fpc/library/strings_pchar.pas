// Zero-terminated strings.
{$mode objfpc}{$H+}
uses Strings;
var
  Buffer: array[0..31] of Char;
  Twin: PChar;
begin
  StrCat(StrPCopy(Buffer, 'Turbo'), ' Pascal');
  Twin := StrUpper(StrNew(Buffer));
  WriteLn(StrPas(Twin), ' ', StrLen(Twin), ' ', StrComp(Twin, Buffer), ' ', StrIComp(Twin, Buffer));
  WriteLn(StrPos(Buffer, 'Pas'), ' ', StrRScan(Buffer, 'a'), ' ', StrScan(Buffer, 'z') = nil);
  WriteLn(StrLCat(StrLCopy(Buffer, 'abcdef', 3), 'xyz', 5));
  StrDispose(Twin);
end.
