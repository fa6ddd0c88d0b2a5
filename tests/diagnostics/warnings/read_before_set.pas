program ReadBeforeSet;
var width, area, product, i: integer;

procedure Sums;
var
  i, total, largest: integer;
  counts: array [1..3] of integer;
begin
  for i := 1 to 3 do
  begin
    total := total + i;                    { warning: `total` is read before.*read-before-set }
    if i > largest then largest := i;      { warning: `largest` is read before }
    inc(counts[i])                         { warning: `counts` is read before }
  end
end;

procedure Pay(hours: integer);
var bonus: integer;
begin
  if hours > 40 then bonus := 10;
  writeln(bonus)                           { warning: `bonus` is not set on every path.*maybe-unset }
end;

begin
  area := width * 2;                       { warning: `width` is read before }
  width := 3;
  for i := 1 to 3 do product := product * i;  { warning: `product` is read before }
  if area > 0 then
  begin
    Sums;
    Pay(product)
  end
end.
