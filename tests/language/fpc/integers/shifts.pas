{ Shifts are logical, and work in 32 bits unless the left operand has 64. }
var b: byte; s: smallint; i, k: longint; c: cardinal; n: int64; q: qword;
begin
  b := 200; writeln(b shl 1, ' ', b shr 3, ' ', b shl 24);
  i := -16; s := -16; n := -16;
  writeln(i shr 2, ' ', s shr 2, ' ', n shr 2, ' ', i shl 2);
  i := 1; c := 1; n := 1; q := 1; k := 31;
  writeln(i shl k, ' ', c shl k, ' ', n shl k, ' ', 1 shl k);
  k := 40;
  writeln(n shl k, ' ', int64(1) shl k, ' ', q shl 63);
  writeln(1 shl 31, ' ', 1 shl 40, ' ', 1 shl 4 - 1, ' ', 1 << 3, ' ', 64 >> 2);
  c := 2463534242;
  c := c xor (c shl 13); c := c xor (c shr 17); c := c xor (c shl 5);
  writeln(c)
end.
