{ flags: --std=iso7185 }
{ Both limits are evaluated once, before the control variable is set. }
program ForLimitsOnce(output);
var i, n, calls: integer;
function Counted(k: integer): integer; begin calls := calls + 1; Counted := k end;
procedure Show; begin write(i:2) end;
begin
  n := 3; for i := 1 to n do begin n := n + 1; Show end; writeln(n:3);
  calls := 0; for i := Counted(4) downto Counted(2) do Show; writeln(calls:3);
  i := 3; for i := i - 2 to i + 1 do Show; writeln
end.
