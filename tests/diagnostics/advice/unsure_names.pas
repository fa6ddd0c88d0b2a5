program UnsureNames;
type Node = record val: integer end;
var link: ^Node; line: string;
function AddAll(n: integer): integer;
var sum: integer;
begin
  sum := n;
  suma := sum  { error: `suma` is not declared }
end;
begin
  new(link);
  with (link^) do val := AddAll(1);
  with link do val := 2;  { error: bad-selector }
  readln(line);
  line := delete(line, 1, 1)  { error: no-value }
end.
