{ flags: -Werror } { exit: 0 }
{ Correct code that looks suspicious. Any warning fails this test. }
program Quiet;
{$mode objfpc}{$H+}
var sum, start, n: integer;

procedure Fail;
begin
  halt(1)
end;

procedure Fetch(var value: integer);
begin
  value := 1
end;

function Flags(n: integer): integer;
var i, previous, place, kept: integer; found: boolean;
begin
  found := false;
  for i := 1 to n do
  begin
    if (i > 1) and (previous < i) then
    begin
      place := i;
      found := true
    end;
    previous := i
  end;
  if n > 0 then kept := n;
  if n > 0 then writeln(kept);
  if found then Result := place else Fail
end;

function Covered(n: integer): integer;
begin
  if n < 0 then Result := -1
  else if n >= 0 then
    case n mod 2 of
      0: Result := 0;
      1: Result := 1
    end
end;

function Hidden: integer;
var passed, nested, pointed, aliased: integer; other: integer absolute aliased; p: ^integer;
  sized: array [1..2] of char;

  procedure SetNested;
  begin
    nested := 1
  end;

begin
  Fetch(passed);
  SetNested;
  p := @pointed;
  p^ := 1;
  other := 1;
  try
    if passed = 1 then exit
  finally
    Result := passed + nested + pointed + aliased + sizeof(sized)
  end
end;

function Stars(count: integer): string;
label again, done;
var line: string; step: integer;
begin
  line := line + '*';
  goto done;
again:
  dec(count, step);
done:
  step := 1;
  if count > 0 then goto again;
  Result := line
end;

procedure CountDown(n: integer);
begin
  while n > 0 do
    n := n - 1;
  while Covered(n) > 0 do;
  while not eof do readln
end;

procedure Search(depth: integer);
begin
  inc(depth);
  if depth < 3 then Search(depth);
  dec(depth)
end;

begin
  Search(start);
  for n := 1 to 3 do
    sum := sum + n;
  CountDown(sum + Flags(2) + Hidden + length(Stars(1)))
end.
