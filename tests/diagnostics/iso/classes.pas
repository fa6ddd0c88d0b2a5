{ flags: --std=iso7185 }
program Classes;
type
  TCounter = class  { error: a class, object or interface.*extension }
    count: integer;
  end;
begin
end.
