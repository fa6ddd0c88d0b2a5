program FreeByC;
procedure free(block: pointer); cdecl; external 'c';
var
  p: ^integer;
begin
  new(p);
  p^ := 7;
  writeln(p^);
  free(p)
end.
