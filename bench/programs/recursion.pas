{ Recursion: Fibonacci numbers, Takeuchi's function and the towers of Hanoi. }
program Recursion;
var
  n: integer;
  moves: array[1..3, 1..3] of longint;

function Fibonacci(n: integer): int64;
begin
  if n < 2 then Fibonacci := n
  else Fibonacci := Fibonacci(n - 1) + Fibonacci(n - 2)
end;

function Tak(x, y, z: integer): integer;
begin
  if y >= x then Tak := z
  else Tak := Tak(Tak(x - 1, y, z), Tak(y - 1, z, x), Tak(z - 1, x, y))
end;

procedure Hanoi(discs, source, target, spare: integer);
begin
  if discs = 0 then exit;
  Hanoi(discs - 1, source, spare, target);
  inc(moves[source, target]);
  Hanoi(discs - 1, spare, target, source)
end;

begin
  readln(n);
  Hanoi(n - 13, 1, 3, 2);
  writeln(Fibonacci(n), ' ', Tak(n - 7, 20, 10), ' ', moves[1, 3])
end.
