{ flags: --std=iso7185 }
program ExtendedNames;
var n: longint;  { error: `longint`.*extension }
begin
  inc(n);  { error: `inc`.*extension }
  halt  { error: `[Hh]alt`.*extension }
end.
