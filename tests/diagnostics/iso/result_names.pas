{ flags: --std=iso7185 }
program ResultNames(output);

function Half(n: integer): integer;
begin
  result := n div 2  { error: `result`.*undeclared-name }
end;

function Twice(n: integer): integer;
begin
  Twise := 2 * n  { error: `Twise`.*undeclared-name }
end;

begin
  writeln(Half(Twice(1)))
end.
