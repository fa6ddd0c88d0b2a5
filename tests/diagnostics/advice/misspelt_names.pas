program MisspeltNames;
type Student = record name: string; marks: integer end;
var
  total: integer;
  average: raal;  { error: `raal`.*undeclared-name }
  best: Studnet;  { error: `Studnet`.*undeclared-name }

function Doubled(n: integer): integer;
begin
  Dubled := 2 * n  { error: `Dubled`.*undeclared-name }
end;

begin
  totl := 0;  { error: `totl`.*undeclared-name }
  total := totl + 1;
  best.makrs := total;  { error: `makrs`.*unknown-field }
  average := Doubled(best.marks);
  writln(average)  { error: `writln`.*undeclared-name }
end.
