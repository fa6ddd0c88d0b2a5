{$mode delphi}
program DelphiGenericRoutine;
function Twice<T>(x: T): T;  { error: does not support generics }
begin
  Result := x + x
end;
begin
  writeln(Twice<integer>(2))
end.
