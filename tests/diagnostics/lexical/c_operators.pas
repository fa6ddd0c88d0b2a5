program COperators;
var n: integer; done: boolean;
begin
  readln(n);
  done := n == 1;  { error: `==`.*`=`.*foreign-syntax }
  done := done and (n != 1);  { error: `<>`.*foreign-syntax }
  done := done && (n > 1);  { error: `and`.*foreign-syntax }
  done := done||(n > 1);  { error: `or`.*foreign-syntax }
  done := !done;  { error: `not`.*foreign-syntax }
  n := n%10;  { error: `mod`.*foreign-syntax }
  writeln(done, n => 2);  { error: `>=`.*foreign-syntax }
  writeln("it's over");  { error: single quotes.*stray-character }
  /* the end */  { error: comment.*foreign-syntax }
end.
