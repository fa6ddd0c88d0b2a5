{ flags: --std=iso7185 }
{ These are errors only if they are executed, so the program runs. }
program Warnings;
var digit: 0..9; row: array [1..3] of real;
begin
  digit := 1;
  if digit = 0 then begin
    digit := 10;  { warning: 10.*0\.\.9.*out-of-range }
    row[4] := 0;  { warning: 4.*1\.\.3.*out-of-range }
    digit := digit div 0;  { warning: division-by-zero }
    row[1] := digit / 0.0  { warning: division-by-zero }
  end
end.
