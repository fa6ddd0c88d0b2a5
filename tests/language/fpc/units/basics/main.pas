{ A unit shows its interface and hides the rest, and its file may be in any letter case. }
program Main;
uses Counters;
var hidden: string; c: TCounter;
begin
  hidden := 'my own';
  c := zero; Bump(c); Bump(c, 5); Bump(c, 'four');
  writeln(c.value, ' ', Calls, ' ', limit, ' ', title, ' ', hidden, ' ', high(TSpeed))
end.
