{ Val converts text to a number, or gives the position of the first bad character. }
const
  integers: array [1..10] of string = ('42', '  -7', '+5', '$1F', '%101', '12x', '', '4 ', '-', '1.5');
  reals: array [1..6] of string = ('1.5', '-2e3', '.5', '7', '1,5', 'abc');
var s: string; n: longint; big: int64; x: double; code: integer; small: word;
begin
  for s in integers do begin val(s, n, code); writeln('[', s, '] ', n, ' ', code) end;
  for s in reals do begin val(s, x, small); writeln('[', s, '] ', x:0:2, ' ', small) end;
  val('9223372036854775807', big, code); writeln(big, ' ', code);
  val('99999999999999999999', big, code); writeln(code <> 0);
  s := '789'; val(s[2], n); writeln(n)
end.
