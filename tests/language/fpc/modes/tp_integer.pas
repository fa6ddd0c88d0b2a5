{ In Turbo mode an integer has 16 bits, though expressions are wider. }
{$mode tp}
var i, f: integer; l: longint; w: word; s: string;
begin
  writeln(sizeof(integer), ' ', maxint, ' ', low(integer), ' ', sizeof(s));
  i := maxint; i := i + 1; writeln(i);
  f := 1;
  for i := 1 to 9 do begin f := f * i; write(f, ' ') end;
  writeln;
  i := 300; l := i * i; writeln(l);
  w := 65535; i := w; writeln(i, ' ', integer(w), ' ', hi(i), ' ', lo(i))
end.
