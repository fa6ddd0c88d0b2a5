program Slips;
const Size := 10;  { error: `=`.*`:=`.*wrong-token }
type Count: integer;  { error: `=`.*`:`.*wrong-token }
var
  n: Count;
  row: array [1:Size] of real;  { error: `\.\.`.*wrong-token }
  to: integer;  { error: `to`.*reserved-word }
begin
  n = 1;  { error: `:=`.*wrong-token }
  for n = 1 to Size do row[n] := 0;  { error: `:=`.*wrong-token }
  if n > 0 then n := 1;  { error: semicolon-before-else }
  else n := 2;
  n := n + * 2  { error: an expression.*`\*`.*unexpected-token }
end.
