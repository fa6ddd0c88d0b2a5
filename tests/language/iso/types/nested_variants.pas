{ flags: --std=iso7185 }
{ Variants nest, may be empty or have no tag field, and leave the fixed part alone. }
program NestedVariants(output);
type
  Kind = (none, round, angular); Corners = 3..4;
  Shape = record
    id: integer;
    case k: Kind of
      none: ();
      round: (radius: real;);
      angular: (side: integer;
        case n: Corners of
          3: (mark: char);
          4: (case boolean of true: (height: integer); false: (name: packed array [1..6] of char)));
  end;
var s, t: Shape;
begin
  s.id := 7; s.k := round; s.radius := 1.5; writeln(s.id:1, s.radius:4:1);
  s.k := angular; s.side := 2; s.n := 3; s.mark := 'm'; writeln(s.side:1, s.mark:2);
  s.n := 4; s.height := 5; writeln(s.side * s.height:1);
  s.name := 'square'; t := s; s.k := none;
  writeln(t.id:1, t.side:2, t.n:2, t.name:7, s.id:2)
end.
