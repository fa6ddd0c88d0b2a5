{ flags: --std=iso7185 }
program Exceptions;
var n: integer;
begin
  try  { error: exception handling.*extension }
    n := 1
  finally
    n := 2
  end
end.
