{ flags: --std=iso7185 }
{ A square exceeds maxint. }
{ exit: 215 }
program OverflowSqr(output);
var i: integer;
begin
  writeln('before');
  i := 46341;
  writeln(sqr(i)) { runtime error: overflow }
end.
