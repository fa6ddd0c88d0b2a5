program Idioms;
label 10;
type
  Link = ^Node;
  Node = record value: integer end;
var
  name: string(20);  { error: `string \[20\]`.*foreign-syntax }
  grid: array [1..3][1..3] of integer;  { error: write `,`.*foreign-syntax }
  row: array 1..3 of integer;  { error: `array \[1..3\] of`.*foreign-syntax }
  n, i: integer;
  p: Link;
begin
  n : = 3;  { error: write `:=`.*foreign-syntax }

  if n < > 3 then n := 1;  { error: write `<>`.*foreign-syntax }

  for i := 3 down to 1 do row[i] := n;  { error: `downto`.*foreign-syntax }

  for (i := 1 to 3) do grid[i, i] := n;  { error: write `for i := 1 to 3 do`.*foreign-syntax }

  while n > 0; do n := n - 1;  { error: remove this `;`.*unexpected-token }

  new(p);
  p->value := 1;  { error: `\^\.value`.*foreign-syntax }

  if n not in [1, 2] then n := 1;  { error: `not \(n in \[1, 2\]\)`.*foreign-syntax }

  if n in (1, 2) then n := 1;  { error: `in \[1, 2\]`.*foreign-syntax }

  if n = 1 then
    name := 'one'
  else n = 2 then  { error: `else if n = 2 then`.*foreign-syntax }
    name := 'two';

  case n of
    1: n := 2;
    default: n := 3  { error: write `else`.*foreign-syntax }
  end;

  if n > 1 then go to 10;  { error: `goto`.*foreign-syntax }

  writeln 'hello ', name;  { error: `writeln\('hello ', name\)`.*foreign-syntax }
10:
end.
