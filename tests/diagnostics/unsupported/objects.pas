program Moving;
type
  TPoint = object  { error: does not support objects }
    x: integer;
    procedure Step;
  end;
procedure TPoint.Step; begin inc(x) end;
var p: TPoint;
begin
  p.Step
end.
