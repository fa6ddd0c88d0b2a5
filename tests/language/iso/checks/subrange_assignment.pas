{ flags: --std=iso7185 }
{ A value outside the subrange is assigned. }
{ exit: 201 }
program SubrangeAssignment(output);
var small: 1..10; i: integer;
begin
  writeln('before');
  i := 11;
  small := i { runtime error: value 11 is outside 1\.\.10 }
end.
