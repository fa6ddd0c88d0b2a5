{ flags: --std=iso7185 }
{ Each activation has its own local file, which goes away with it, even on a goto. }
program InRecursion(output);
var i, total: integer;
procedure Nest(depth: integer);
var f: file of integer;
begin
  rewrite(f); write(f, depth);
  if depth < 4 then Nest(depth + 1);
  write(f, 10 * depth); reset(f);
  while not eof(f) do begin write(f^:3); get(f) end
end;
procedure Attempt(leave: boolean);
label 1;
  procedure Scratch;
  var f: file of integer;
  begin rewrite(f); write(f, 1); reset(f); total := total + f^; if leave then goto 1 end;
begin Scratch; 1: end;
begin
  Nest(1); writeln;
  total := 0; for i := 1 to 3000 do Attempt(odd(i));
  writeln(total:1)
end.
