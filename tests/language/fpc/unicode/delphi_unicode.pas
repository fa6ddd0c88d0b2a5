program DelphiUnicode;
{$mode delphiunicode}
const
  Fixed = WideString('ab' + #$0416);
var
  s: string;
  c: Char;
  p: PChar;
  bytes: AnsiString;
begin
  s := Fixed;
  p := PChar(s);
  for c in s do Write(c in ['a'..'z'], ' ');
  bytes := UTF8Encode('e'#$0300'b');
  WriteLn(SizeOf(c), SizeOf(p^), SizeOf(AnsiChar), ' ', Length(s));
  WriteLn(UTF8CodePointLen(PAnsiChar(bytes), 4, False), UTF8CodePointLen(PAnsiChar(bytes), 4, True))
end.
