{ flags: --std=iso7185 }
program Assignments;
const Size = 3;
var n: integer; f, g: text; p: record x: real end; q: record x: real end;
begin
  n := n / 2;  { error: `integer`.*`real`.*type-mismatch }
  p := q;  { error: type-mismatch }
  Size := 4;  { error: `Size` is a constant.*not-variable }
  f := g;  { error: `f`.*file-copied }
  sqr(n)  { error: `sqr\(n\)`.*unused-value }
end.
