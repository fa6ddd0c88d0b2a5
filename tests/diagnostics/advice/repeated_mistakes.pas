program RepeatedMistakes;
type
  Person = record age: integer end;
  Link = ^Node;
  Node = record data: Person; next: Link end;
var p, q: Link; n: integer; x: real;

procedure Step(var count: integer; list: Queue);  { error: `Queue` is not declared }
begin
  count := count + 1
end;

procedure Clear(list: Queue; var first; last: Link);
begin
  last := first;  { error: type-mismatch }
  first := first^.next
end;

begin
  p^.age := 1;  { error: no field `age` }
  q^.age := 2;
  n := p^.age + q^.age + p^.next^.age;
  p := p^.data.next;  { error: no field `next` }
  Step(x, nil);  { error: var-argument }
  Step(x, nil)
end.
