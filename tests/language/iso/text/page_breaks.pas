{ flags: --std=iso7185 }
{ page ends an unfinished line and then writes a form feed. }
program PageBreaks(output);
begin
  writeln('one'); page;
  write('two'); page(output);
  writeln('three')
end.
