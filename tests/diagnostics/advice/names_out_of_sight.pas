program NamesOutOfSight;
type
  Row = array [1..Size] of integer;  { error: `Size`.*undeclared-name }
  Node = record value: integer; next: Node end;  { error: `Node`.*undeclared-name }
const Size = 3;
var side1: integer; pupil: record age: integer end;

procedure First;
var secret: integer;
begin
  secret := 1;
  Second(secret)  { error: `Second`.*undeclared-name }
end;

procedure Second(n: integer);
begin
  case n of 1: writeln(n) end
end;

begin
  ClrScr;  { error: `ClrScr`.*undeclared-name }
  TextColor(Red);
  writeln(IntToStr(1));  { error: `IntToStr`.*undeclared-name }
  writeln(side1 ** 2);  { error: `Power`.*undeclared-name }
  writeln(secret);  { error: `secret`.*undeclared-name }
  age := 7;  { error: `age`.*undeclared-name }
  pupil.height := 150;  { error: `height`.*unknown-field }
  side2 := 4;  { error: `side2`.*undeclared-name }
  for i := 1 to 3 do  { error: `i`.*undeclared-name }
    writeln(Hello)  { error: `Hello`.*undeclared-name }
end.
