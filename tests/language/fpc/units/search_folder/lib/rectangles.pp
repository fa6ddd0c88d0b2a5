unit Rectangles;
interface
function Area(width, height: integer): integer;
implementation
function Area(width, height: integer): integer; begin Result := width * height end;
end.
