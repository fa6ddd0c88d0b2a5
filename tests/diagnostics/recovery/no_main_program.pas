procedure Load(var n: integer);  { error: `Load`.*missing-body }
procedure Greet;
begin
  writeln('hello')
end;  { error: without a main program }
