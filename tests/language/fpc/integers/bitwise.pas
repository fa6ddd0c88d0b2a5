{ And, or, xor and not work on the bits of integers, and not keeps its operand's type. }
var b: byte; w: word; i: longint; c: cardinal; n: int64;
begin
  b := $0F; w := $0F; i := $0F; c := $0F; n := $0F;
  writeln(not b, ' ', not w, ' ', not i, ' ', not c, ' ', not n, ' ', not 0);
  writeln(b and 6, ' ', b or $30, ' ', b xor $FF, ' ', i and not 3);
  i := 40; writeln(i and -i, ' ', i and (i - 1), ' ', i or 1 and 3, ' ', i and 1 = 0);
  i := -1; writeln(i and $FF, ' ', i and $FFFFFFFF, ' ', i xor n);
  writeln(true xor true, ' ', (b > 1) xor (w > 100))
end.
