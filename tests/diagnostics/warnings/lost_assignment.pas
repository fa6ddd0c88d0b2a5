program LostAssignment;
var x, y: integer;

procedure Exchange(a, b: integer);
var kept: integer;
begin
  kept := a;
  a := b;                                  { warning: `a` is a value parameter.*lost-assignment }
  b := kept                                { warning: `b` is a value parameter }
end;

begin
  x := 1;
  y := 2;
  Exchange(x, y)
end.
