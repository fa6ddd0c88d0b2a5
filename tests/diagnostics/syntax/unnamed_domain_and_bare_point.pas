program UnnamedDomain;
var row: ^array [1..9] of real;  { error: a pointer needs the name of a type }
begin
  new(row);
  writeln(.5)  { error: digit before its decimal point: `0.5` }
end.
