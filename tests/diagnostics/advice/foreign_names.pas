program ForeignNames;
var
  count: int;  { error: `int`.*wrong-kind-of-name }
  price: float;  { error: `float`.*undeclared-name }
  done: bool;  { error: `bool`.*undeclared-name }
  link: ^integer;
begin
  link := null;  { error: `null`.*undeclared-name }
  count := len('abc');  { error: `len`.*undeclared-name }
  print('done')  { error: `print`.*undeclared-name }
end.
