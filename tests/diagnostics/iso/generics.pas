{ flags: --std=iso7185 }
program Generics;
type
  generic TPair<T> = record first, second: T end;  { error: a generic type or routine.*extension }
begin
end.
