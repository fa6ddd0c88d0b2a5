{$mode objfpc}
type
  TShape = class
    function Area: real; virtual; abstract;
  end;
  TCircle = class(TShape)
  end;
  TSquare = class(TShape)
    function Area: real; override;
  end;

function TSquare.Area: real;
begin
  Result := inherited Area  { error: the inherited `Area` is abstract }
end;

var shape: TShape;
begin
  shape := TCircle.Create;  { warning: an instance of `TCircle`, whose method `Area` is abstract }
  writeln(shape.Area)
end.
