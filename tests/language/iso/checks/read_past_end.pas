{ flags: --std=iso7185 }
{ A file is read beyond its last component. }
{ exit: 100 }
program ReadPastEnd(output);
var f: file of integer; i: integer;
begin
  writeln('before');
  rewrite(f); write(f, 1); reset(f); read(f, i);
  read(f, i) { runtime error: . }
end.
