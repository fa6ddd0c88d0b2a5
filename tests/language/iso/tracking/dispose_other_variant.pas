{ flags: --std=iso7185 }
{ exit: 204 }
program ChosenVariants(output);
type
  Shape = record
    case round: boolean of
      true: (radius: integer);
      false: (width: integer)
  end;
var p: ^Shape; s: Shape;
begin
  s.round := true;
  new(p, true);
  p^.round := s.round;
  dispose(p, false) { runtime error: the same variants }
end.
