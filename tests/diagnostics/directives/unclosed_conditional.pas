program UnclosedConditional;
begin
  {$ifdef Tracing}  { error: this conditional has no }
  writeln('here')
end.
