{ A code up to 255 is one byte of a narrow string, however many digits it has. }
var
  short: string;
  long: AnsiString;
  wide: UnicodeString;
begin
  short := #233#0233;
  long := 'x'#$00E9;
  wide := #$00E9;
  WriteLn(Length(short), ' ', Length(long), ' ', Ord(long[2]), ' ', Length(wide), ' ', Ord(wide[1]))
end.
