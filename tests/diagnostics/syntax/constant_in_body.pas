program ConstantInBody;
begin
  const Limit = 5;  { error: move the declaration up.*misplaced-declaration }
  writeln(Limit)
end.
