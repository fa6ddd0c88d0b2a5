{ flags: --std=iso7185 }
{ A value outside the subrange is made a function's result. }
{ exit: 201 }
program SubrangeResult(output);
type Small = 1..10;
function Next(n: Small): Small;
begin
  Next := n + 1 { runtime error: value 11 is outside 1\.\.10 }
end;
begin
  writeln('before');
  writeln(Next(10))
end.
