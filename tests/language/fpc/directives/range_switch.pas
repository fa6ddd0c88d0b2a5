{ A value that does not fit is cut, until the R switch is on. }
var b: byte; n: integer;
begin
  n := 300;
  b := n; writeln(b);
  {$R+}
  b := byte(n); writeln(b);
  b := n; { runtime error: 300 } { exit: 201 }
  writeln(b)
end.
