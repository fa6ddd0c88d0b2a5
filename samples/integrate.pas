{ Numerical integration and root finding. Shows functions passed as parameters,
  among them a nested one that keeps its access to the routine around it. }
program Integrate(output);

const
  strips = 200; { even, as Simpson's rule requires }
  tolerance = 1e-9;

function Simpson(function f(x: real): real; a, b: real): real;
var
  width, total: real;
  i: integer;
begin
  width := (b - a) / strips;
  total := f(a) + f(b);
  for i := 1 to strips - 1 do
    if odd(i) then total := total + 4 * f(a + i * width)
    else total := total + 2 * f(a + i * width);
  Simpson := total * width / 3
end;

{ Finds by bisection where f changes its sign between a and b. }
function Root(function f(x: real): real; a, b: real): real;
var
  middle: real;
begin
  repeat
    middle := (a + b) / 2;
    if (f(a) < 0) = (f(middle) < 0) then a := middle else b := middle
  until abs(b - a) < tolerance;
  Root := middle
end;

{ A required function such as sin cannot be passed itself, so it gets a wrapper. }
function Sine(x: real): real;
begin
  Sine := sin(x)
end;

function Bell(x: real): real;
begin
  Bell := exp(-sqr(x) / 2) / sqrt(8 * arctan(1))
end;

{ The point below which the given share of a normal distribution lies. }
function Quantile(share: real): real;

  function Excess(x: real): real;
  begin
    Excess := 0.5 + Simpson(Bell, 0, x) - share
  end;

begin
  Quantile := Root(Excess, -6, 6)
end;

begin
  writeln('root of sin between 3 and 4  ', Root(Sine, 3, 4):9:6);
  writeln('area under one arch of sin   ', Simpson(Sine, 0, Root(Sine, 3, 4)):9:6);
  writeln('within one standard deviation', Simpson(Bell, -1, 1):9:6);
  writeln('97.5th percentile            ', Quantile(0.975):9:6)
end.
