program MissingInclude;
{$i limits.inc}  { error: cannot find the include file `limits.inc` }
begin
  writeln(Limit)
end.
