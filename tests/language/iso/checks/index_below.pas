{ flags: --std=iso7185 }
{ A second index below the bounds, though the element would lie within the array. }
{ exit: 201 }
program IndexBelow(output);
var a: array [1..2, 1..10] of integer; i: integer;
begin
  writeln('before');
  a[1, 10] := 1; i := 0;
  writeln(a[2, i]) { runtime error: index 0 is outside 1\.\.10 }
end.
