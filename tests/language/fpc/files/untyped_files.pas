{ An untyped file moves blocks, of 128 bytes unless another size is given. }
var f: file; data: array [0..299] of byte; i: integer; moved: longint; small: word;
begin
  for i := 0 to high(data) do data[i] := i mod 251;
  assign(f, 'blocks.dat'); rewrite(f, 1); blockwrite(f, data, sizeof(data), moved); writeln(moved); close(f);
  reset(f); writeln(filesize(f)); seek(f, 1); blockread(f, data, 1); writeln(data[0]); close(f);
  reset(f, 1);
  repeat blockread(f, data, 128, small); write(small, ' ') until small = 0;
  writeln(eof(f));
  seek(f, 10); blockread(f, data[5], 2); writeln(data[5], ' ', data[6], ' ', filepos(f));
  close(f); erase(f)
end.
