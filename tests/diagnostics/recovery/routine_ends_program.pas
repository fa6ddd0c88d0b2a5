program OnlyRoutine;
function Twice(n: integer): integer;
begin
  Twice := 2 * n
end.  { error: closes the routine `Twice` }
