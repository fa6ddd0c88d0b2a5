{ Each unit has its own mode and switches. }
{$H+}
uses Legacy;
begin
  writeln(sizeof(integer), ' ', sizeof(string), ' ', sizeof(count), ' ', sizeof(line));
  writeln(Twice(20000))
end.
