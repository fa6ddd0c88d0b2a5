{ flags: --std=iso7185 }
{ A nil pointer is followed. }
{ exit: 216 }
program NilDereference(output);
var p: ^integer;
begin
  writeln('before');
  p := nil;
  p^ := 1 { runtime error: nil } { warning: nil-dereference }
end.
