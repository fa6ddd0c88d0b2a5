{ flags: --std=iso7185 }
{ A parameter list is a region apart from its block, and so is that of a procedural parameter. }
program ParameterLists(output);
type Count = integer;
procedure Show(n: Count);
var Count: char;
begin Count := '#'; writeln(Count, n:1) end;
procedure Apply(procedure p(n: Count); n: Count);
begin p(n + 1) end;
function Twice(n: Count): Count;
type Count = boolean;
var big: Count;
begin big := n > 9; Twice := 2 * n + ord(big) end;
begin Apply(Show, Twice(10)) end.
