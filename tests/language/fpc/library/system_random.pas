{ A given RandSeed yields Free Pascal's sequence. }
var i, first: integer;
begin
  randseed := 42;
  first := random(1000); write(first);
  for i := 1 to 8 do write(' ', random(1000));
  writeln;
  for i := 1 to 3 do writeln(random:0:12);
  writeln(random(int64(1000000000000)));
  randseed := 7; for i := 1 to 1000 do first := random(100); writeln(first);
  randomize; writeln(random(6) in [0..5])
end.
