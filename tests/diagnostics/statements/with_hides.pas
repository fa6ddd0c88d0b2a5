program WithHides;
type Point = record x, y: integer end;
var p: Point;

procedure Place(x: integer);
begin
  with p do x := x  { warning: not the parameter `x`.*with-hides-name }
end;

procedure Shift(y: integer);
begin
  with p do x := x + y  { warning: not the parameter `y`.*with-hides-name }
end;

{ Both the parameter and the field are reached, so this is meant. }
procedure Raised(y: integer);
begin
  p.y := y;
  with p do x := y
end;

begin
  Place(1);
  Shift(2);
  Raised(3)
end.
