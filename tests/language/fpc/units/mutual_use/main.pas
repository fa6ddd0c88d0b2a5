{ Two units use each other in their implementations. }
uses Evens, Odds;
begin
  writeln(IsEven(10), ' ', IsOdd(10), ' ', IsOdd(7))
end.
