{ A program needs no heading, and what follows its last full stop is ignored. }
begin
  writeln('no heading');
  writeln();
  WRITELN('done');;
end.
Notes that are not Pascal.
