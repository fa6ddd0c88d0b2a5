{ Mode fpc has 16-bit integers, short strings and no Result. }
{$mode fpc}
var result: integer; s: string;
function Half(n: integer): integer;
begin
  result := 99;
  Half := n;
  Half := Half div 2
end;
begin
  writeln(sizeof(integer), ' ', maxint, ' ', sizeof(s));
  writeln(Half(10));
  writeln(result)
end.
