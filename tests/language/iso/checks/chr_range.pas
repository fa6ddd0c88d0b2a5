{ flags: --std=iso7185 }
{ No character has this code. }
{ exit: 201 }
program ChrRange(output);
var i: integer;
begin
  writeln('before');
  i := 256;
  writeln(chr(i)) { runtime error: value 256 is outside 0\.\.255 }
end.
