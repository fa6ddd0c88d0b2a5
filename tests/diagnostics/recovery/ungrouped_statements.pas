program UngroupedStatements;
var n: integer;
begin
  readln(n);
  case n of
    1:  { error: `begin` and `end`.*missing-token }
      n := 10;
      writeln(n);
    2: writeln('two')
  end;
  if n > 5 then  { error: `begin` and `end`.*missing-token }
    n := 5;
    writeln(n);
  else
    writeln('small')
end.
