program MisspeltKeywords;
var n: integer;
procedur Greet;  { error: `procedure`.*misspelt-keyword }
begin
  writeln('hello')
end;
begn  { error: `begin`.*misspelt-keyword }
  n := 0;
  whiel n < 3 do  { error: `while`.*misspelt-keyword }
    n := n + 1;
  if n = 3 then
    Greet
  elif n = 4 then  { error: `else if`.*foreign-syntax }
    writeln(n)
end.
