{ Text files: millions of integers and some reals are written, and read again. }
program Numbers;
var
  f: text;
  n, i, j, x: longint;
  r: real;
  seed, checksum: int64;

begin
  readln(n);
  seed := 1;
  assign(f, 'numbers.txt');
  rewrite(f);
  for i := 1 to n div 20 do
  begin
    for j := 1 to 19 do
    begin
      seed := seed * 48271 mod 2147483647;
      write(f, seed mod 2000000 - 500000, ' ')
    end;
    r := seed mod 100000 / 8;
    writeln(f, r:0:3)
  end;
  close(f);
  checksum := 0;
  reset(f);
  while not eof(f) do
  begin
    for j := 1 to 19 do
    begin
      read(f, x);
      checksum := checksum + x
    end;
    readln(f, r);
    checksum := checksum + round(r * 8)
  end;
  close(f);
  erase(f);
  writeln(checksum)
end.
