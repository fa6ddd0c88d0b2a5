{$mode objfpc}
type
  TVector = record x, y: real end;

operator + (a, b: integer) sum: integer;  { error: it already has a meaning for these types }
begin
  sum := a - b
end;

operator * (a: TVector) product: TVector;  { error: it has too few parameters }
begin
  product := a
end;

begin
end.
