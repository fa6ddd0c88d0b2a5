program Statements;
var
  n, i: integer;
  x: real;

procedure Clear(var value: integer);
begin
  value := 0
end;

begin
  Clear(var n);  { error: not in a call.*unexpected-token }

  for (i = 0; i < 5; i++) writeln(n);  { error: `for i := 1 to 10 do`.*foreign-syntax }

  for i := 1 to 9 step 2 do writeln(i);  { error: has no step.*foreign-syntax }

  do n := n + 1 while n < 3;  { error: `repeat ... until`.*foreign-syntax }

  if n > 1 then n := 1 endif;  { error: no `endif`.*foreign-syntax }

  n := 2(n + 1);  { error: write `2 \* \(`.*missing-token }

  x := 2,5;  { error: decimal point.*wrong-token }

  x := (x + 1) * 2);  { error: `\)` has nothing to close.*unexpected-token }

  writeln(x + .5);  { error: `0\.5`.*malformed-number }

  n := i := 0;  { error: only one variable.*foreign-syntax }

  n + 1 := i;  { error: left side.*not-variable }

  write ln(n);  { error: `writeln` is one word.*foreign-syntax }

  case n of
    n > 5: writeln('many')  { error: not a condition.*not-constant }
  end;

  repeat  { error: closed by `until`.*missing-token }
    readln(n)
  end;
  writeln(n)
end.
