program IncludeCycle;
{$i again.inc}
begin
  writeln(Limit)
end.
