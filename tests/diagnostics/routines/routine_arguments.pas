program RoutineArguments;
procedure Plot(function f(x: real): real); begin end;
function Half(n: integer): real; begin Half := n / 2 end;
begin
  Plot(1.5);  { error: name of a function.*routine-argument }
  Plot(sin);  { error: name of a function.*routine-argument }
  Plot(Half)  { error: `Half`.*routine-argument }
end.
