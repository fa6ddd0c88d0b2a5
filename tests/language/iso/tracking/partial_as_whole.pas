{ flags: --std=iso7185 }
{ exit: 201 }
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
  s := p^ { runtime error: cannot be used as a whole }
end.
