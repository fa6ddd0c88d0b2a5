{ flags: --std=iso7185 }
{ A value outside the subrange is read. }
{ exit: 201 }
program SubrangeRead(input, output);
var small: 1..10;
begin
  writeln('before');
  read(small) { runtime error: value 11 is outside 1\.\.10 }
end.
