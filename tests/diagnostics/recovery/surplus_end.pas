program SurplusEnd;
begin
  writeln(1);
  end;  { error: nothing to close.*unexpected-token }
  writeln(2)
end.
