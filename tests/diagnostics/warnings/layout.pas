program Layout;
var n: integer;
begin
  for n := 1 to 3 do;                      { warning: ends the `for` statement.*empty-body }
    writeln('once');
  for n in [1, 2] do;                      { warning: ends the `for` statement }
  n := 0;
  if n > 0 then;                           { warning: ends the `if` statement }
  begin
    writeln('always')
  end;
  while n > 0 do;                          { warning: ends the `while` statement }
  if n > 0 then
    writeln('guarded');
    writeln('not guarded');                { warning: part of the `if`.*misleading-indentation }
  for n := 1 to 2 do
    writeln('twice');
    writeln('once')                        { warning: part of the `for` }
end.
