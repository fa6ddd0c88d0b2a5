{ flags: --std=iso7185 }
{ exit: 201 }
program InactiveVariant(output);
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
  writeln(s.width) { runtime error: not active: .round. is true }
end.
