program Names;
const Size = 3;
type Colour = (red, green);
var
  total, sum: integer;
  SUM: real;  { error: `SUM`.*duplicate-name }
  green: char;  { error: `green`.*duplicate-name }
  pair: record x, x: real end;  { error: `x`.*duplicate-name }
  count: Size;  { error: a constant, not a type.*wrong-kind-of-name }
  link: ^Node;  { error: `Node`.*undeclared-name }
begin
  totl := 0;  { error: `totl`.*undeclared-name }
  total := Colour;  { error: `Colour` is a type.*wrong-kind-of-name }
  total(1)  { error: `total` is a variable.*wrong-kind-of-name }
end.
