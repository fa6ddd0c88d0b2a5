program Calls;
var n: integer; x: real;

procedure Lost(n: integer); forward;  { error: missing-body }
procedure Early(n: integer); forward;

procedure Early(n: real);  { error: heading-mismatch }
begin
  Early := 1  { error: not-variable }
end;

function Volume(wide, long, deep: real): real;
begin
  Volume := wide * long * deep
end;

procedure Raised(var level: real; const step: real);
begin
  step := 1;  { error: not-variable }
  level := level + step
end;

begin
  x := Volume(1, 2);  { error: argument-count }
  x := Volume(1, 2, 'deep');  { error: type-mismatch }
  Volume := 3;  { error: not-variable }
  Raised(5, 1);  { error: var-argument }
  Raised(n, 1);  { error: var-argument }
  x := Raised(x, 1);  { error: no-value }
  n := val('1');  { error: argument-count }
  n := readln;  { error: no-value }
  sqr(n)  { error: unused-value }
end.
