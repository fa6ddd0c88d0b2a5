{ flags: --std=iso7185 }
{ A value outside the subrange is passed. }
{ exit: 201 }
program SubrangeParameter(output);
type Small = 1..10;
var i: integer;
procedure Show(n: Small); begin writeln(n) end;
begin
  writeln('before');
  i := 11;
  Show(i) { runtime error: value 11 is outside 1\.\.10 }
end.
