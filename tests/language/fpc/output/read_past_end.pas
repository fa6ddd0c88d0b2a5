{ Reading past the end of the input gives zero, an empty string or Ctrl-Z. }
var n: integer; s: string; c: char;
begin
  while not eof do begin read(n); write(n, ' ') end;
  writeln;
  n := 7; s := 'old';
  read(n); readln(s); read(c); readln;
  writeln(n, ' [', s, '] ', ord(c), ' ', eof, ' ', eoln)
end.
