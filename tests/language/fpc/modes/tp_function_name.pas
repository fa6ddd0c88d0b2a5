{ In Turbo mode a function's bare name calls it, and a body may omit its parameters. }
{$mode tp}
var depth: integer;
function Twice(n: integer): integer; forward;
function Descend: integer;
begin
  inc(depth);
  if depth < 5 then Descend := Descend + 10 else Descend := 0
end;
function Twice; begin Twice := 2 * n end;
begin
  writeln(Twice(Descend))
end.
