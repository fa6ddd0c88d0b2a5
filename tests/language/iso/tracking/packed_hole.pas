{ flags: --std=iso7185 }
{ exit: 201 }
program PackedHole(output);
var loose: array [1..3] of char; tight: packed array [1..3] of char;
begin
  loose[1] := 'a';
  loose[3] := 'c';
  pack(loose, 1, tight) { runtime error: an element of `loose` is undefined }
end.
