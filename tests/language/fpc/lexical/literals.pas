{ Hexadecimal, binary and octal numbers, character codes and control characters. }
const newLine = #13#10; bell = ^G;
var s: string;
begin
  writeln($FF, ' ', $ff, ' ', %101, ' ', &17, ' ', -$10);
  writeln($7FFFFFFF, ' ', $FFFFFFFF, ' ', $100000000, ' ', $FFFFFFFFFFFFFFFF);
  writeln(9223372036854775807, ' ', -9223372036854775808, ' ', 18446744073709551615);
  writeln(#72#105, #$21, ' it''s'#32'here', '', '''');
  s := 'a'#0'b' + newLine;
  writeln(length(s), ' ', ord(s[2]), ' ', ord(s[4]), ' ', ord(bell), ' ', ord(^M));
  writeln(1e3:0:1, ' ', 2.5E-1:0:2)
end.
