{ flags: --std=iso7185 }
program ExtensionsInCode;
var n: integer; c: char; p: ^integer;
begin
  n := $FF;  { error: not decimal.*extension }
  c := #13;  { error: given by its code.*extension }
  n += 1;  { error: assignment such as `\+=`.*extension }
  n := n and 1;  { error: use of the operator.*extension }
  n := n shl 1;  { error: use of the operator.*extension }
  n := integer(c);  { error: type cast.*extension }
  p := @n;  { error: taking an address.*extension }
  for c in ['a'..'z'] do;  { error: `for \.\.\. in`.*extension }
end.
