{ Part of an array is passed as an open array. }
var a: array [1..6] of integer = (1, 2, 3, 4, 5, 6); d: array of integer;
function Sum(const v: array of integer): integer;
begin
  if length(v) = 1 then exit(v[0]);
  Sum := v[0] + Sum(v[1..high(v)])
end;
procedure Clear(var v: array of integer);
var i: integer;
begin for i := 0 to high(v) do v[i] := 0 end;
begin
  writeln(Sum(a), ' ', Sum(a[2..4]), ' ', Sum(slice(a, 2)));
  Clear(a[3..5]); writeln(Sum(a));
  setlength(d, 4); d[1] := 10; d[2] := 20; d[3] := 40; writeln(Sum(d[1..2]))
end.
