{ Currency counts exactly in four decimal places. }
var price, total: currency; i: integer; x: double;
begin
  price := 0.1; total := 0;
  for i := 1 to 1000 do total := total + price;
  writeln(total = 100, ' ', total:0:2, ' ', sizeof(total));
  price := 19.99; writeln(price); writeln(price * 3:10:2, -price:10:1);
  total := price / 7; writeln(total:0:6);
  total := price * price; writeln(total:0:4);
  x := 1.23456; total := x; x := total; writeln(x:0:6);
  writeln(round(price), ' ', trunc(price), ' ', price > total)
end.
