{ The variants of a record overlay each other, as in Turbo Pascal's registers. }
type TRegisters = record case integer of 0: (ax, bx: word); 1: (al, ah, bl, bh: byte); 2: (all: longword); end;
var r: TRegisters;
begin
  r.all := 0; r.ah := 1; r.al := 2; r.bx := $0304;
  writeln(r.ax, ' ', r.bl, ' ', r.bh, ' ', r.all, ' ', sizeof(r))
end.
