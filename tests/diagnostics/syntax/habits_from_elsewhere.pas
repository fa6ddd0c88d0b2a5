program Habits;

import Math;  { error: write `uses Math`.*foreign-syntax }

type
  Point = struct  { error: write `= record`.*foreign-syntax }
    x, y: integer
  end;
var
  p: ^Point;
  origin: Point;
  n: integer;
  s: string;
  marks[3]: integer;  { error: `array \[1..10\] of integer`.*foreign-syntax }

procedure Greet(name: string; age: integer);
begin
  Result := age  { error: undeclared-name }
end;

begin
  p := new Point;  { error: `new\(p\)`.*foreign-syntax }

  origin := *p;  { error: `p\^`.*foreign-syntax }

  n := 0xFF;  { error: write `\$FF`.*foreign-syntax }

  n := Max(n, 1) ^ 2 + 1;  { error: bad-selector }

  s := s & '!';  { error: stray-character }

  writeln(s[1:3]);  { error: `copy.*foreign-syntax }

  let n := 3;  { error: write `n :=`.*foreign-syntax }

  n := (integer) s;  { error: `integer\(x\)`.*foreign-syntax }

  for n in range(3) do writeln(n);  { error: `for i := 1 to 10 do`.*foreign-syntax }

  writeln(n) and writeln(s);  { error: `begin` and `end`.*wrong-token }

  s := input();  { error: wrong-kind-of-name }

  Greet(12, s)  { error: type-mismatch }
end.
