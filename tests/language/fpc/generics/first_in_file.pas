{$mode objfpc}
generic function Twice<T>(value: T): T;
begin
  Result := value + value
end;

begin
  WriteLn(specialize Twice<Integer>(21))
end.
