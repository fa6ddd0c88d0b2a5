{ flags: --std=iso7185 }
{ A routine passed as an argument keeps the activation in which it was named. }
program Closures(output);
procedure Finish; begin writeln end;
procedure Build(depth: integer; procedure Earlier);
var visits: integer;
  procedure Visit;
  begin visits := visits + depth; write(' ', depth:1, ':', visits:1); Earlier end;
begin
  visits := 0;
  if depth < 3 then Build(depth + 1, Visit);
  Visit
end;
begin Build(1, Finish) end.
