{ Round goes to the even neighbour, and Trunc, Int and Frac go toward zero. }
var x: double; i: integer;
begin
  for i := -5 to 5 do
  begin
    x := i / 2;
    writeln(x:5:1, round(x):3, trunc(x):3, int(x + 3):5:1, abs(frac(x)):5:1)
  end;
  x := 1e15 + 0.75; writeln(round(x), ' ', trunc(-x));
  writeln(round(2.5), ' ', round(3.5), ' ', trunc(7), ' ', frac(-1.25):0:2)
end.
