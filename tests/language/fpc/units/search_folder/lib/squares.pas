unit Squares;
interface
function Area(side: integer): integer;
implementation
uses Rectangles;
function Area(side: integer): integer; begin Result := Rectangles.Area(side, side) end;
end.
