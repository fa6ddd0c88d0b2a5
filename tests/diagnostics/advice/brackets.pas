program Brackets;
type Node = record value: integer end;
var row: array [1..3] of integer; link: ^Node;
begin
  new(link);
  row(1) := 4;  { error: wrong-kind-of-name }
  link.value := row[1];  { error: bad-selector }
  writeln(sqrt[link^.value])  { error: round brackets.*bad-selector }
end.
