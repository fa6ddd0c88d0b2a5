program HeadingsAndDeclarations;
const Size = 3;
  n: integer;  { error: `var`.*missing-token }
  row: array (1..Size) of integer;  { error: `\[`.*wrong-token }
procedure Show(a: integer, b: real);  { error: `;`.*`,`.*wrong-token }
begin
  writeln(a, b)
end;
procedure Answer: integer;  { error: `function`.*wrong-token }
begin
  Answer := 42
end;
begin
  n := Answer;
  row[1] := n;
  if n > 0 then then  { error: twice.*unexpected-token }
    Show(row[1], 2)
end.
