{ An open array takes any array of its element type, and counts from zero. }
var fixed: array [5..7] of integer = (1, 2, 3); dyn: array of integer; n: integer;
procedure Show(const a: array of integer);
var i: integer;
begin
  write(low(a), '..', high(a), ' ', length(a), ' ', sizeof(a), ':');
  for i := 0 to high(a) do write(' ', a[i]);
  writeln
end;
procedure Negate(var a: array of integer);
var i: integer;
begin for i := 0 to high(a) do a[i] := -a[i] end;
procedure OnCopy(a: array of integer); begin Negate(a); Show(a) end;
function Letters(const a: array of char): integer; begin Letters := length(a) end;
function Mean(const a: array of double): double; begin Mean := (a[0] + a[high(a)]) / 2 end;
begin
  n := 9; Show(fixed); Show(dyn); Show([]); Show([n, n + 1]); Show(n);
  OnCopy(fixed); Show(fixed);
  setlength(dyn, 2); dyn[1] := 4; Negate(dyn); Show(dyn);
  writeln(Letters('hello'), ' ', Mean([1, 2.5]):0:2)
end.
