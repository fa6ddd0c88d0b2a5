{$mode objfpc}
type
  generic TBox<T> = class
    item: T;
  end;
  TNumberBox = TBox<integer>;  { error: `specialize` must stand before }
var words: TBox<string>;  { error: `specialize` must stand before }
begin
  words := TBox<string>.Create;  { error: `specialize` must stand before }
  words.Free
end.
