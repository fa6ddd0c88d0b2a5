{ flags: --std=iso7185 }
{ A nil pointer is disposed. }
{ exit: 204 }
program NilDispose(output);
var p: ^integer;
begin
  writeln('before');
  p := nil;
  dispose(p) { runtime error: nil } { warning: nil-dereference }
end.
