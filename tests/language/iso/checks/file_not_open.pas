{ flags: --std=iso7185 }
{ A file is written before any rewrite. }
{ exit: 103 }
program FileNotOpen(output);
var f: file of integer;
begin
  writeln('before');
  write(f, 1) { runtime error: . }
end.
