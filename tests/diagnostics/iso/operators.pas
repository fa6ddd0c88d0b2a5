{ flags: --std=iso7185 }
program Operators;
type TVector = record x, y: real end;
operator * (a, b: TVector) product: real;  { error: defining an operator.*extension }
begin
  product := a.x * b.x + a.y * b.y
end;
begin
end.
