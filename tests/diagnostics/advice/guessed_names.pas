program GuessedNames;
var head: ^integer; c: char;
begin
  { `head` would not take a number, so this is no misspelling of it, and no second error follows. }
  ahead := 0;  { error: `ahead` is not declared }
  title := 'Report';  { error: undeclared-name }
  marks[1] := 0;  { error: undeclared-name }
  ShowMenu;  { error: undeclared-name }
  writeln(hello);  { error: undeclared-name }
  writeln(MemAvail);  { error: undeclared-name }
  case c of
    'A'..'a': ;
    'B'..'b':  { error: duplicate-case-label }
  end
end.
