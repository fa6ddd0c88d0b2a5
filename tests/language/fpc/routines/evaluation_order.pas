{ Arguments go from right to left, and a plain variable is read after the calls beside it. }
{$H+}
var
  total: integer;
  trail: string;

function Step(n: integer): integer;
begin
  write(n);
  inc(total, 10);
  Step := n
end;

function Grow: string;
begin
  trail := trail + StringOfChar('x', 500);
  Grow := '!'
end;

procedure Show(a, b, c: integer);
begin
  writeln(' ', a, ' ', b, ' ', c)
end;

begin
  Show(Step(1), Step(2), Step(3));
  total := 0;
  Show(total, Step(2), total);
  total := 0;
  total := total + Step(1);
  writeln(' ', total);
  writeln(Step(1) - Step(2));
  trail := 'a';
  trail := trail + Grow;
  writeln(Length(trail))
end.
