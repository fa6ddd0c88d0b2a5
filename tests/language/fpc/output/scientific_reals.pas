{ A width alone sets the digits of the exponent form. }
var d: double; s: single; e: extended; w: integer;
begin
  d := -1234.5678; s := 9.9996; e := 0.000123456;
  for w in [0, 1, 8, 9, 10, 12, 16, 24, 32] do writeln(d:w, '|', s:w, '|', e:w)
end.
