program MistakeInInclude;
{$i limits.inc}
begin
  writeln(Least, Middle)  { error: `Middle` is not declared }
end.
