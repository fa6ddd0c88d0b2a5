{ flags: --std=iso7185 }
{ exit: 204 }
program DisposedInWith(output);
type Cell = record n: integer end;
var p: ^Cell;
begin
  new(p);
  with p^ do n := 1;
  dispose(p);
  new(p);
  with p^ do dispose(p) { runtime error: still refers to the variable }
end.
