{ flags: --std=iso7185 }
{ A limit that does not fit the control variable stops the loop before it starts. }
{ exit: 201 }
program ForLimit(output);
var small: 1..10; i: integer;
begin
  writeln('before');
  i := 11;
  for small := 1 to i do writeln(small) { runtime error: value 11 is outside 1\.\.10 }
end.
