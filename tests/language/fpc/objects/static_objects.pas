{ An object without virtual methods is a record with methods and an ancestor. }
{$mode tp}
program StaticObjects;
type
  TPoint = object
    X, Y: integer;
    procedure Move(dx, dy: integer);
  end;
  TPixel = object(TPoint)
    Colour: integer;
    procedure Move(dx, dy: integer);
  end;

procedure TPoint.Move(dx, dy: integer); begin Inc(X, dx); Inc(Self.Y, dy) end;
procedure TPixel.Move(dx, dy: integer); begin TPoint.Move(dx, dy); inherited Move(1, 1); Inc(Colour) end;

const Start: TPixel = (X: 1; Y: 2; Colour: 3);
var pixel: TPixel; point: TPoint;
begin
  pixel := Start;
  pixel.Move(10, 20);
  point := pixel;
  with point do Move(100, 100);
  writeln(pixel.X, ' ', pixel.Y, ' ', pixel.Colour, ' ', point.X, ' ', SizeOf(point), ' ', SizeOf(pixel))
end.
