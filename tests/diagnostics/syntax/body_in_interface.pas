unit body_in_interface;
interface
procedure Greet;
begin  { error: after `implementation`.*misplaced-declaration }
  writeln('hello')
end;
implementation
end.
