{ flags: --std=iso7185 }
{ A function returns without a result. It is on one line, so any part of it may be blamed. }
{ exit: 201 }
program NoResult(output);
function Half(n: integer): integer; begin if not odd(n) then Half := n div 2 end; { runtime error: has no result }
begin
  writeln('before');
  writeln(Half(3))
end.
