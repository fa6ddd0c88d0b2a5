{$mode delphi}
type
  TPoint = record x, y: integer end;

function Larger<T>(a, b: T): T;
begin
  if a > b then Result := a else Result := b  { error: `>` }
end;

var p: TPoint = (x: 1; y: 2);
begin
  writeln(Larger<integer>(1, 2));
  p := Larger<TPoint>(p, p)
end.
