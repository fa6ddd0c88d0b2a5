{ The size and range of each integer type, and of subranges. }
type Digit = 0..9; Signed = -1..200; Wide = 0..70000; Huge = 0..5000000000;
begin
  writeln(sizeof(shortint), ' ', low(shortint), ' ', high(shortint));
  writeln(sizeof(byte), ' ', low(byte), ' ', high(byte));
  writeln(sizeof(smallint), ' ', low(smallint), ' ', high(smallint));
  writeln(sizeof(word), ' ', low(word), ' ', high(word));
  writeln(sizeof(integer), ' ', low(longint), ' ', maxint, ' ', maxlongint);
  writeln(sizeof(cardinal), ' ', high(longword), ' ', high(dword));
  writeln(sizeof(int64), ' ', low(int64), ' ', high(int64));
  writeln(sizeof(qword), ' ', low(qword), ' ', high(qword));
  writeln(sizeof(int8), sizeof(uint16), sizeof(int32), sizeof(uint64), sizeof(sizeint), sizeof(nativeuint));
  writeln(sizeof(Digit), sizeof(Signed), sizeof(Wide), sizeof(Huge))
end.
