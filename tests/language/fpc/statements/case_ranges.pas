{ Case with ranges, else and otherwise; a value that matches nothing is skipped. }
var n: integer; c: char; big: int64;
begin
  for n := -2 to 6 do
    case n * n * n of
      low(integer)..-1: write('negative ');
      0, 1: ;
      2..9, 27: if n = 2 then write('eight ') else write('cube ');
    else
      write('other');
      write(' ');
    end;
  writeln;
  for c in 'aZ5?' do
    case c of 'a'..'z', 'A'..'Z': write('letter '); '0'..'9': write('digit ') otherwise writeln('mark') end;
  big := 5000000000;
  case big of 1: writeln('one') end;
  case big of 0..4999999999: writeln('less'); 5000000000..high(int64): writeln('huge') end
end.
