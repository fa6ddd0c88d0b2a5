program Namesakes;
type
  Box = record width: integer end;
  Colour = (red, green);
var row: array [1..3] of integer; shade: Colour; text: string;
  log: text;  { error: wrong-kind-of-name }

procedure Grow(var b: Box);
begin
  b.width := b.width + 1
end;

procedure Measure(row: integer);
type
  Box = record width: integer end;
  Colour = (black, white);
var crate: Box; ink: Colour; outer: record shade: integer end;
begin
  Grow(crate);  { error: `Box`.*not a different type of the same name }
  shade := ink;  { error: `Colour`, found a different type of the same name }
  if shade = ink then;  { error: `Colour` and a different type of the same name }
  row[1] := 0;  { error: bad-selector }
  with outer do ink := shade;  { error: type-mismatch }
  with outer do Measure(shade[1])  { error: bad-selector }
end;

procedure Paint(tint: Colour);
var wall: record shade: integer end;
begin
  with wall do Paint(shade)  { error: type-mismatch }
end;

begin
end.
