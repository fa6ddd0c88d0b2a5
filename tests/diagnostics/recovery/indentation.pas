{ The indentation shows where a `begin` or an `end` belongs. }
program Indentation;
procedure LacksEnd(n: integer);
begin
  if n > 0 then
  begin
    writeln(n);
    writeln(-n);
  writeln  { error: `end`.*missing-token }
end;
procedure LacksBegin(n: integer);
begin
  if n > 0 then  { error: `begin`.*missing-token }
    writeln(n);
    writeln(-n)
  end;
  writeln
end;
begin
  LacksEnd(1);
  LacksBegin('one')  { error: type-mismatch }
end.
