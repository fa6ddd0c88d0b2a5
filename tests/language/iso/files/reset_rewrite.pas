{ flags: --std=iso7185 }
{ reset starts again from any position, and rewrite empties the file. }
program ResetRewrite(output);
var f: packed file of char; a, b: char;
begin
  rewrite(f); reset(f); writeln(eof(f));
  rewrite(f); write(f, 'a', 'b', chr(10), chr(255));
  reset(f); read(f, a); reset(f); read(f, a, b); writeln(a, b);
  read(f, a, b); writeln(ord(a):1, ord(b):4, eof(f):5);
  rewrite(f); write(f, 'z'); reset(f); read(f, a); writeln(a, eof(f):5)
end.
