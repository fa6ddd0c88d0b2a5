program OperatorOverloading;
type TVector = record x, y: real end;
var v: TVector;
operator + (a, b: TVector) sum: TVector;  { error: does not support operator overloading }
begin
  sum.x := a.x + b.x
end;
begin
  v := v + v
end.
