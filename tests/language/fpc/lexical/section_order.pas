{ Sections come in any order and may be repeated. }
program Section_Order;
var _count: integer;
const first_value = 3;
procedure Bump; begin _count := _count + first_value end;
type TPair = array [1..2] of integer;
var pair_2: TPair;
const last = first_value * 2;
function Sum(): integer;
  var i: integer;
  const start = 100;
  var total: integer;
begin
  total := start;
  for i := 1 to 2 do total := total + pair_2[i];
  Sum := total
end;
begin
  Bump; Bump();
  pair_2[1] := _count; pair_2[2] := last;
  writeln(Sum, ' ', Sum())
end.
