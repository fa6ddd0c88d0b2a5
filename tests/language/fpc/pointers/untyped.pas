{ An untyped pointer converts to and from every pointer type. }
type PPoint = ^TPoint; TPoint = record x, y: integer end;
var slots: array [1..3] of pointer; point: PPoint; n: integer; link: ^PPoint;
begin
  new(point); point^.x := 3; point^.y := 4; n := 5;
  slots[1] := point; slots[2] := @n; slots[3] := pointer(ptrint(42));
  point := nil; point := slots[1]; link := @point;
  PPoint(slots[1])^.x := 6; inc(pinteger(slots[2])^); integer(slots[2]^) := n * 2;
  writeln(link^^.x, ' ', n, ' ', ptrint(slots[3]), ' ', assigned(slots[1]));
  with PPoint(slots[1])^ do writeln(x * y);
  dispose(PPoint(slots[1]))
end.
