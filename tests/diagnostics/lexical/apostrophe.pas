program Apostrophe;
begin
  { error: twice.*unclosed-string } writeln('it's late')
end.
