{ flags: --std=iso7185 }
{ exit: 204 }
program BufferInUse(output);
var f: file of integer;
procedure Store(var n: integer);
begin
  n := 1;
  put(f) { runtime error: still refers to the buffer variable }
end;
begin
  rewrite(f);
  Store(f^)
end.
