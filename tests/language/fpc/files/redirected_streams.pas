{ Input and output are assigned to files, as in contests, and back with an empty name. }
var a, b: integer;
begin
  assign(output, 'task.in'); rewrite(output); writeln(20, ' ', 22); close(output);
  assign(input, 'task.in'); reset(input); readln(a, b); close(input); erase(input);
  assign(output, ''); rewrite(output);
  writeln(a + b)
end.
