program BareComparisons;
var n: integer; x: real; done: boolean;
begin
  readln(n, x);
  done := n > 1 and n < 9;  { error: `and`.*parentheses.*chained-comparison }
  if x < 0.5 or x > 1.5 then  { error: `or`.*parentheses.*chained-comparison }
    writeln(x);
  if n > 1 and done then  { error: parentheses.*chained-comparison }
    writeln(n)
end.
