{ flags: --std=iso7185 }
{ Fields have a scope of their own, but an enumeration inside a record belongs to the block. }
program FieldNames(output);
var
  x: integer;
  r: record x: char; r: record x: boolean; r: integer end; colour: (red, green) end;
begin
  x := 1; r.x := 'c'; r.r.x := true; r.r.r := 4; r.colour := green;
  writeln(x:1, r.x:2, r.r.x:5, r.r.r:2, ord(r.colour) - ord(red):2);
  with r do begin write(x); with r do writeln(x:5, r:2) end
end.
