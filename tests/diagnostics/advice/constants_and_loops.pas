program ConstantsAndLoops;
const Limit = 10;
type Age = 0..150;
var
  n: integer; x: real;
  row: array [1..n] of integer;  { error: not-constant }
  column: array [Limit] of integer;  { error: wrong-kind-of-name }
const Twice = 2 * n;  { error: not-constant }
begin
  Limit := 20;  { error: not-variable }
  Age := 18;  { error: not-variable }
  for x := 1 to 2 do writeln(x);  { error: not-ordinal }
  for n := 1 to 9 do n := n + 1;  { error: loop-variable-changed }
  case x of 1: writeln end;  { error: not-ordinal }
  case Limit of n: writeln end  { error: not-constant }
end.
