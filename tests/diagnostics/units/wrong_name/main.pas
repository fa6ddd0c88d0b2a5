program WrongName;
uses Shapes;
begin
  writeln(Corners)
end.
