{ Case chooses among strings and ranges of strings. }
function Kind(const s: ansistring): string;
begin
  case s of
    '': Kind := 'empty';
    'add', 'sub': Kind := 'operator';
    'x': Kind := 'variable';
    'ma'..'mz': Kind := 'm-word';
  else Kind := 'unknown'
  end
end;
var short: string[5];
begin
  writeln(Kind(''), ' ', Kind('sub'), ' ', Kind('x'), ' ', Kind('mul'), ' ', Kind('Add'));
  short := 'QUIT';
  case lowercase(short) of 'go': writeln('going'); 'quit': writeln('leaving') end
end.
