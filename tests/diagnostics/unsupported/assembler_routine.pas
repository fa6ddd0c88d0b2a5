program AssemblerRoutine;
function One: integer; assembler;  { error: does not support assembler }
asm
  movl $1, %eax
end;
begin
  writeln(One)
end.
