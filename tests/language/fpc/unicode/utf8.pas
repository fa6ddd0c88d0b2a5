program Utf8;
{$mode objfpc}{$H+}{$codepage utf8}
uses SysUtils;
var
  wide: UnicodeString;
  narrow: AnsiString;
  c: WideChar;
  points: UCS4String;
begin
  wide := 'é€😀';
  narrow := UTF8Encode(wide);
  WriteLn(Length('é€'), ' ', Length(wide), ' ', Length(narrow), ' ', UTF8Decode(narrow) = wide);
  points := UnicodeStringToUCS4String(wide);
  WriteLn(Length(points), ' ', HexStr(points[2], 5), ' ', UCS4StringToUnicodeString(points));
  c := 'Ж';
  WriteLn(Ord(c), ' ', Format('%s %s', [c, wide]));
  narrow := #$D83D#$DE00;
  WriteLn(narrow, ' ', Length(narrow))
end.
