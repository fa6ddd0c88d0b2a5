{ A token is called missing only if putting it in cures the error. }
program NoGuess;
var n: integer;
begin
  n := 1; x  { error: `x` does not fit }
  while n < 9 do n := n + 1;
  writeln(n);
  writeln(n);
  writeln(n:2 3 4 5)  { error: after `2`, but `3` follows }
end.
