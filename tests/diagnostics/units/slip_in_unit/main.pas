program Main;
uses Tools;
begin
  Greet(3)
end.
