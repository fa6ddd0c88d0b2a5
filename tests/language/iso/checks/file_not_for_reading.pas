{ flags: --std=iso7185 }
{ A file is read while it is being written. }
{ exit: 104 }
program FileNotForReading(output);
var f: file of integer; i: integer;
begin
  writeln('before');
  rewrite(f); write(f, 1);
  read(f, i) { runtime error: . }
end.
