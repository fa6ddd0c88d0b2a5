{ flags: --std=iso7185 }
{ A wider set is assigned while it holds a member that the narrower cannot. }
{ exit: 201 }
program SetNarrowing(output);
var narrow: set of 1..10; wide: set of 0..200;
begin
  writeln('before');
  wide := [5, 200];
  narrow := wide { runtime error: set member }
end.
