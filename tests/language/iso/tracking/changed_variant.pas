{ flags: --std=iso7185 }
{ exit: 201 }
program ChangedVariant(output);
type
  Shape = record
    case round: boolean of
      true: (radius: integer);
      false: (width: integer)
  end;
var s: Shape;
begin
  s.round := true;
  s.radius := 2;
  s.round := true;
  s.radius := s.radius + 1;
  s.round := false;
  writeln(s.width) { runtime error: is undefined }
end.
