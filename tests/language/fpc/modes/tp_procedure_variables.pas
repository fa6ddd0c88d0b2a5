{ In Turbo mode a routine is assigned and passed without an at sign. }
{$mode tp}
{ Comments do not nest here: { so this one is closed. }
type Operation = function(a, b: integer): integer; Source = function: integer;
var op: Operation; next: Source; action: procedure; count: integer;
function Add(a, b: integer): integer; far; begin Add := a + b end;
function Times(a, b: integer): integer; far; begin Times := a * b end;
function Tick: integer; far; begin inc(count); Tick := count end;
procedure Greet; far; begin writeln('hello') end;
function Fold(f: Operation; n: integer): integer;
begin
  if n = 1 then Fold := 1 else Fold := f(Fold(f, n - 1), n)
end;
begin
  op := Add; writeln(op(2, 3), ' ', Fold(op, 5), ' ', Fold(Times, 5));
  action := Greet; action;
  next := Tick; count := next + 10; writeln(count);
  writeln(@op = @Add, ' ', @op = nil);
  op := nil; writeln(assigned(op))
end.
