{ flags: --std=iso7185 -Werror -Wno-out-of-range }
program WarningsAsErrors;
var digit: 0..9;
begin
  digit := 10;
  digit := digit mod 0  { error: division-by-zero }
end.
