{ flags: --std=iso7185 }
{ A set is assigned a member outside its base type. }
{ exit: 201 }
program SetConstructor(output);
var s: set of 1..10; i: integer;
begin
  writeln('before');
  i := 11;
  s := [1, i] { runtime error: set member }
end.
