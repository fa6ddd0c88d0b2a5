{ A constructor gives an object its table, which virtual calls, TypeOf and SizeOf consult. }
program VirtualObjects;
type
  TShape = object
    Side: longint;
    constructor Init(size: longint);
    function Area: longint; virtual;
  end;
  TBox = object(TShape)
    Other: int64;
    constructor Init(width, height: longint);
    function Area: longint; virtual;
  end;

constructor TShape.Init(size: longint); begin Side := size end;
function TShape.Area: longint; begin Area := Side * Side end;
constructor TBox.Init(width, height: longint); begin inherited Init(width); Other := height end;
function TBox.Area: longint; begin Area := Side * Other end;

procedure Show(var shape: TShape);
begin
  writeln(shape.Area, ' ', TypeOf(shape) = TypeOf(TBox), ' ', SizeOf(shape) = SizeOf(TBox))
end;

var square: TShape; box: TBox;
begin
  square.Init(3);
  box.Init(4, 5);
  Show(square);
  Show(box);
  square := box;
  Show(square)
end.
