program GenericType;
type
  generic TPair<T> = record first, second: T end;  { error: does not support generics }
var pair: specialize TPair<integer>;
begin
  pair.first := 1
end.
