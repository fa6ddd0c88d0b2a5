{ Draws the Mandelbrot set in characters. Shows real arithmetic on records. }
program Mandelbrot(output);

const
  columns = 64;
  halfRows = 10;
  maxIterations = 27;

type
  Complex = record
    re, im: real
  end;

var
  shades: packed array [1..10] of char;
  point: Complex;
  row, column: integer;

{ A function cannot return a record, so z is updated in place. }
procedure SquareAndAdd(var z: Complex; c: Complex);
var
  oldRe: real;
begin
  with z do
  begin
    oldRe := re;
    re := sqr(re) - sqr(im) + c.re;
    im := 2 * oldRe * im + c.im
  end
end;

{ How long the orbit of c stays within the circle of radius 2. }
function EscapeTime(c: Complex): integer;
var
  z: Complex;
  iterations: integer;
begin
  z := c;
  iterations := 0;
  while (iterations < maxIterations) and (sqr(z.re) + sqr(z.im) <= 4) do
  begin
    SquareAndAdd(z, c);
    iterations := iterations + 1
  end;
  EscapeTime := iterations
end;

begin
  shades := '.,:;-=+*%#';
  for row := -halfRows to halfRows do
  begin
    for column := 1 to columns do
    begin
      point.re := (3 * column - 136) / 64;
      point.im := row / 8;
      write(shades[1 + EscapeTime(point) div 3])
    end;
    writeln
  end
end.
