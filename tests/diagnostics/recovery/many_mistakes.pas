{ One run finds them all, whether in the text, the syntax or the types. }
program ManyMistakes;
type
  Point = record
    x: real  { error: `;`.*missing-token }
    y: real
  end;
var
  a b: integer;  { error: `,`.*missing-token }
  c: ;  { error: a type.*unexpected-token }
  p: Point;
function Twice(n: integer) integer;  { error: `:`.*missing-token }
begin
  Twice := n * ;  { error: an expression.*unexpected-token }
end;
begin
  p.y := Twice(b);
  a := 'x';  { error: type-mismatch }
  writeln(a 'and', c);  { error: `,`.*missing-token }
  ) a := 1;  { error: nothing to close.*unexpected-token }
  repeat a := a ! 1 until a > 9;  { error: stray-character }
  p.z := 0  { error: unknown-field }
end.
