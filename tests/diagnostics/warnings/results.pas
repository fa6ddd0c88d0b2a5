program Results;

function Area(side: integer): integer;     { warning: `Area` never sets its result.*result-not-set }
begin
  writeln(side * side)
end;

function Sign(n: integer): integer;        { warning: `Sign` can return without }
begin
  if n > 0 then Sign := 1
  else if n < 0 then Sign := -1
end;

function Half(n: integer): integer;        { warning: `Half` can return without }
begin
  if odd(n) then exit;
  Half := n div 2
end;

begin
  Area(Sign(Half(2)))
end.
