Exercise 4  { error: ordinary text }
program Titled;
begin
end.
