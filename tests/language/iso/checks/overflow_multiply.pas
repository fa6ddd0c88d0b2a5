{ flags: --std=iso7185 }
{ A product exceeds maxint. }
{ exit: 215 }
program OverflowMultiply(output);
var i: integer;
begin
  writeln('before');
  i := 65536;
  writeln(i * i) { runtime error: overflow }
end.
