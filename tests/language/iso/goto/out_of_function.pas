{ flags: --std=iso7185 }
{ A goto abandons a half-evaluated expression, and may land in a function that has its result. }
program OutOfFunction(output);
label 1;
var x: integer;
function Quit: integer; begin if x > 0 then goto 1; Quit := 0 end;
function Guarded(n: integer): integer;
label 2;
  function Checked: integer; begin if n < 0 then goto 2; Checked := n end;
begin
  Guarded := -1;
  Guarded := 100 + 2 * Checked;
  2:
end;
begin
  writeln(Guarded(4) + Guarded(-4):1);
  x := 5; x := x * (3 + Quit);
  writeln('wrong');
  1: writeln(x:1)
end.
