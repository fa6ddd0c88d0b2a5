{ Arithmetic wraps, until the Q switch is on, and push and pop restore the switch. }
var n, m: int64;
begin
  n := high(int64);
  m := n + 1; writeln(m);
  {$Q+}
  {$push}{$overflowchecks off} m := n * 2; writeln(m); {$pop}
  m := n + 1; { exit: 215 }
  writeln(m)
end.
