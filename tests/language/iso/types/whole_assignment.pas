{ flags: --std=iso7185 }
{ Assigning an array or a record copies all of it, and is harmless onto itself. }
program WholeAssignment(output);
type
  Pair = array [1..2] of integer;
  Box = record items: array [1..2] of Pair; tag: char; nothing: record end end;
  Alias = Box;
var a: Box; b: Alias; i: integer;
begin
  a.items[1, 1] := 1; a.items[1, 2] := 2; a.items[2] := a.items[1]; a.tag := 'a';
  b := a; a.items[2, 2] := 9; b.tag := 'b';
  i := 2; a.items[i] := a.items[2];
  writeln(a.tag, a.items[1, 2]:2, a.items[2, 2]:2, b.tag:2, b.items[2, 2]:2)
end.
