{ A conversion to or from big-endian order reverses as many bytes as the argument's type has. }
var w: word = $1234; c: longword = $12345678; q: qword = $0102030405060708; i: smallint = -2;
begin
  writeln(hexstr(NtoBE(w), 4), ' ', hexstr(NtoBE(c), 8), ' ', hexstr(BEtoN(q), 16), ' ', BEtoN(i));
  writeln(hexstr(NtoLE(w), 4), ' ', hexstr(LEtoN(c), 8))
end.
