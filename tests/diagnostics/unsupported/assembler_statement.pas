program AssemblerStatement;
begin
  asm  { error: does not support assembler }
    movl $1, %eax
    @again: int 21h
  end
end.
