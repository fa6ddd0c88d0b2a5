{ flags: --checks=all }
{$mode objfpc}
type
  TShape = class Size: Integer end;
  TCircle = class(TShape) end;
var s: TShape;
begin
  s := TCircle.Create;
  s.Free;
  WriteLn(s.Size) { runtime error: `s` refers to an instance of `TCircle` that was freed at .*:9 }
end.
