program Area;
var
  length, width: integer;
  Width: real;  { error: duplicate-name }

procedure Show(side: integer);
var side: integer;  { error: duplicate-name }
begin
  writeln(side)
end;

begin
  length := length('abc');  { error: wrong-kind-of-name }
  area := length * length;  { error: not-variable }
  Show(integer)  { error: wrong-kind-of-name }
end.
