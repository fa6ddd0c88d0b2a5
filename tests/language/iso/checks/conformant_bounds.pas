{ flags: --std=iso7185 }
{ The bounds of an array passed on do not fit the index type of the schema. }
{ exit: 201 }
program ConformantBounds(output);
type Small = 1..10;
var a: array [1..11] of integer;
procedure Narrow(var v: array [lo..hi: Small] of integer); begin v[lo] := hi end;
procedure Wide(var v: array [lo..hi: integer] of integer);
begin
  Narrow(v) { runtime error: value 11 is outside 1\.\.10 }
end;
begin
  writeln('before');
  Wide(a)
end.
