program DosServices;
uses Dos;
var state: Registers;  { error: BIOS.*dos-hardware }
begin
  Intr($10, state)
end.
