{ A variable is viewed as another type of the same size. }
type THalves = packed record low, high: word end; TQuad = array [0..3] of byte;
var n: longword; x: single; d: double;
begin
  n := $11223344;
  writeln(THalves(n).low, ' ', THalves(n).high, ' ', TQuad(n)[0]);
  TQuad(n)[3] := 0; THalves(n).low := 1; writeln(n);
  x := 1; writeln(TQuad(x)[3], ' ', plongword(@x)^);
  d := -2; writeln(pint64(@d)^)
end.
