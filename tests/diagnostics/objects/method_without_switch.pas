{$mode objfpc}
type
  TPoint = record
    x: integer;
    procedure Show;  { error: a record cannot have methods, unless }
  end;

procedure TPoint.Show;
begin
  writeln(x)
end;

begin
end.
