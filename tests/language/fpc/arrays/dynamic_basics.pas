{ SetLength keeps the old elements of a dynamic array and zeroes the new ones. }
var a: array of integer; i: integer;
procedure Show;
var n: integer;
begin
  write(length(a), ' ', low(a), '..', high(a), ' ', a = nil, ':');
  for n in a do write(' ', n);
  writeln
end;
begin
  Show;
  setlength(a, 3); for i := 0 to high(a) do a[i] := i + 1; Show;
  setlength(a, 1); setlength(a, 4); Show;
  setlength(a, 0); Show;
  for i := 1 to 5 do begin setlength(a, length(a) + 1); a[high(a)] := i * i end;
  Show;
  a := nil; Show
end.
