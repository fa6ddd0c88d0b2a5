program LostAssignment;
var x, y: integer;

procedure Exchange(a, b: integer);
var kept: integer;
begin
  kept := a;
  a := b;                                  { warning: `a` is a value parameter.*lost-assignment }
  b := kept                                { warning: `b` is a value parameter }
end;

procedure AddUp(total: integer);
var i: integer;
begin
  total := 0;                              { warning: `total` is a value parameter }
  for i := 1 to 3 do total := total + i
end;

begin
  AddUp(0);
  x := 1;
  y := 2;
  Exchange(x, y)
end.
