{ flags: --std=iso7185 }
{ A sum exceeds maxint. }
{ exit: 215 }
program OverflowAdd(output);
var i: integer;
begin
  writeln('before');
  i := maxint;
  writeln(i + 1) { runtime error: overflow }
end.
