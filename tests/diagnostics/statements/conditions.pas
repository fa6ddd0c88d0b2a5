program Conditions;
var n: integer; x: real;
begin
  if n then;  { error: `boolean`.*type-mismatch }
  while x do;  { error: `boolean`.*type-mismatch }
  repeat until 'y';  { error: `boolean`.*type-mismatch }
  case x of 1: end;  { error: `real`.*not-ordinal }
  case n of
    1..5: ;
    3: ;  { error: 3.*duplicate-case-label }
    9..7: ;  { error: empty-range }
    'a': ;  { error: `char`.*type-mismatch }
    n:  { error: `n`.*not-constant }
  end
end.
