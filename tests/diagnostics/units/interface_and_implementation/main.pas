program InterfaceAndImplementation;
uses Stacks;
begin
  writeln(depth);  { error: `depth` is not declared }
  writeln(Stacks.capacity)  { error: `capacity` }
end.
