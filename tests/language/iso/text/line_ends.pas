{ flags: --std=iso7185 }
{ A line end reads as a blank, and reset completes an unfinished last line. }
program LineEnds(output);
var t: text; c: char;
begin
  rewrite(t); reset(t); writeln(eof(t));
  rewrite(t); writeln(t, 'ab'); writeln(t); write(t, 'c');
  reset(t);
  while not eof(t) do
  begin
    if eoln(t) then write('$');
    read(t, c); write('[', c, ']')
  end;
  writeln;
  rewrite(t); t^ := 'x'; put(t); writeln(t); reset(t);
  write(t^); get(t); write(eoln(t), '[', t^, ']'); get(t); writeln(eof(t))
end.
