{ The H switch decides what the word string means from there on. }
var short: string;
{$H+}
var long: string; sized: string[10]; i: integer;
begin
  for i := 1 to 100 do begin short := short + 'abc'; long := long + 'abc'; sized := sized + 'abc' end;
  writeln(length(short), ' ', length(long), ' ', length(sized));
  writeln(sizeof(short), ' ', sizeof(long), ' ', sizeof(sized));
  short := long; long := sized;
  writeln(length(short), ' ', long)
end.
