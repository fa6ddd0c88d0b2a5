{$mode delphi}
program RecordsWithMethods;
type
  TPoint = record
    x: integer;
    procedure Step;  { error: does not support records with methods }
  end;
procedure TPoint.Step; begin inc(x) end;
begin
end.
