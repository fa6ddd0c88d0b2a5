{$mode delphi}
type
  TGuard = record
    Value: Integer;
    class operator Finalize(guard: TGuard); { error: must take the record by reference }
  end;
class operator TGuard.Finalize(guard: TGuard);
begin
end;
begin
end.
