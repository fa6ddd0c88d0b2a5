{ A typed file is read and changed at any position. }
var f: file of longint; n, m: longint;
begin
  assign(f, 'numbers.dat'); rewrite(f);
  for n := 1 to 5 do write(f, n * n);
  close(f); reset(f); writeln(filesize(f), ' ', filepos(f));
  seek(f, 2); read(f, n, m); writeln(n, ' ', m, ' ', filepos(f));
  seek(f, filepos(f) - 1); write(f, -m);
  seek(f, filesize(f)); writeln(eof(f)); write(f, n, m);
  seek(f, 6); truncate(f); seek(f, 0);
  while not eof(f) do begin read(f, n); write(n, ' ') end;
  writeln; close(f); erase(f)
end.
