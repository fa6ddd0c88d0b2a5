{ flags: --std=iso7185 }
{ A goto loops, skips, and leaves structured statements; a for variable then keeps its value. }
program Local(output);
label 1, 2, 3, 4;
var i, j: integer; r: record n: integer end;
begin
  i := 0;
  1: i := i + 1;
  if i < 3 then goto 1;
  writeln(i:1);
  for i := 1 to 9 do for j := 1 to 9 do if i * j = 42 then goto 2;
  writeln('wrong');
  2: writeln(i:1, j:2);
  for i := 1 to 5 do begin if odd(i) then goto 3; write(i:2); 3: end;
  with r do repeat n := 1; while true do case n of 1: goto 4 end until false;
  4: writeln(r.n:2)
end.
