{ flags: --std=iso7185 }
{ read takes its variables one after the other, and the file is chosen only once. }
program ArgumentsInOrder(output);
var files: array [1..2] of file of integer; a: array [1..3] of integer; i, calls: integer;
function Pick: integer; begin calls := calls + 1; Pick := 1 end;
begin
  rewrite(files[1]); calls := 0; write(files[Pick], 2, 50, 3);
  reset(files[1]); i := 1; read(files[i], i, a[i], i);
  writeln(calls:1, a[2]:3, i:2)
end.
