{ SeekEoln and SeekEof look past blanks, so that rows of numbers read cleanly. }
var n, sum: integer;
begin
  while not seekeof do
  begin
    sum := 0;
    while not seekeoln do begin read(n); inc(sum, n) end;
    readln; writeln(sum)
  end
end.
