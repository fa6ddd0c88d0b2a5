program UnclosedString;
begin
  { error: unclosed-string } writeln('hello);
  writeln('world')
end.
