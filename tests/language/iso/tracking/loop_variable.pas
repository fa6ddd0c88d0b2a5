{ flags: --std=iso7185 }
{ exit: 201 }
program LoopVariable(output);
var i, sum: integer;
begin
  sum := 0;
  for i := 1 to 3 do sum := sum + i;
  writeln(sum, i) { runtime error: `i` is undefined }
end.
