{ flags: --std=iso7185 }
{ Sets over different subranges of one type combine, and "in" accepts any value of that type. }
program MixedRanges(output);
var low: set of -10..70; high: set of 60..300; far: set of 1000..1010; i: integer;
begin
  low := [-10, 65, 70]; high := [65, 70, 300]; far := [1005];
  writeln(low = high, low * high = [65, 70]:6, low * far = []:6, 1005 in low + far:6);
  low := low * high; high := low; writeln(low = high, high <= low:6, far >= low:6);
  low := []; far := low; writeln(far = low);
  high := [60..300]; i := maxint;
  writeln(i in high, -i in high:6, 59 in high:6, 301 in high:6, i in [1..3]:6)
end.
