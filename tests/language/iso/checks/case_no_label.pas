{ flags: --std=iso7185 }
{ No case label equals the selector. }
{ exit: 201 }
program CaseNoLabel(output);
var i: integer;
begin
  writeln('before');
  i := 5;
  case i of 4: writeln('four'); 6: writeln('six') end { runtime error: no case label matches 5 }
end.
