{ The smallest useful program. }
program Hello(output);
begin
  writeln('Hello, world!')
end.
