program UnexpectedEnd;
begin
  writeln(1 +  { error: an expression.*unexpected-end }
