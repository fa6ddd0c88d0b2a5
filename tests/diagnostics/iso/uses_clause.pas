{ flags: --std=iso7185 }
program UsesClause(output);
uses Math;  { error: a unit is an extension }
begin
  writeln(Max(1, 2))
end.
