{ flags: --std=iso7185 }
{ A goto lands in the activation that encloses the jumping routine, not in the latest one. }
program OutOfRecursion(output);
procedure Nothing; begin end;
procedure Descend(depth: integer; procedure Escape);
label 1;
  procedure Here; begin goto 1 end;
begin
  if depth = 5 then Escape
  else if depth = 2 then Descend(depth + 1, Here)
  else Descend(depth + 1, Escape);
  writeln('returned to ', depth:1);
  1: writeln('leaving ', depth:1)
end;
begin Descend(1, Nothing) end.
