function Clamp(total: integer): integer;
begin
  {$I step.inc}
  if total > limit then Clamp := limit else Clamp := total
end;
