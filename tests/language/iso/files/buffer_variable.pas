{ flags: --std=iso7185 }
{ put and get move the buffer variable, which may also be assigned while reading. }
program BufferVariable(output);
var f: file of integer; i: integer;
begin
  rewrite(f); writeln(eof(f));
  for i := 1 to 3 do begin f^ := i; f^ := f^ * 11; put(f) end;
  f^ := 99;
  reset(f); writeln(f^:1, f^:3, eof(f):6);
  f^ := 5; read(f, i); writeln(i:1, f^:3);
  get(f); get(f); writeln(eof(f));
  reset(f); writeln(f^:1)
end.
