{ flags: --std=iso7185 }
{ exit: 201 }
program IsoGlobals(output);
var sum, i: integer;
begin
  for i := 1 to 3 do
    sum := sum + i                         { warning: `sum` is read before }
end.
