{ flags: --std=iso7185 }
{ A with statement follows a nil pointer. }
{ exit: 216 }
program NilWith(output);
type Cell = record n: integer end;
var p: ^Cell;
begin
  writeln('before');
  p := nil;
  with p^ do n := 1 { runtime error: nil } { warning: nil-dereference }
end.
