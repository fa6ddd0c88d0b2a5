program Lone;
begin
writeln(1);
else writeln(2)  { error: belongs to no `if` }
end.
