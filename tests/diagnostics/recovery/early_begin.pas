program EarlyBegin;
begin  { error: `begin` comes too early }
var count: integer;
    mean: real;
begin
  count := 1;
  mean := count / 2;
  writeln(mean)
end.
