program Several;
var
  name: string  { error: missing `;` }
  ages: array [1..3] of integer  { error: missing `;` }
procedure Show(a: integer, b: integer);  { error: write `;` here, not `,` }
begin
  writeln(a, b, ´years´)  { error: plain single quotes }
end;
begin
  name := 'Ann'  { error: missing `;` }
  ages[1] := 7  { error: missing `;` }
  Show(ages[1], 2)
end.
