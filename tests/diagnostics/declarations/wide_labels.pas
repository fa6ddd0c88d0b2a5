program WideLabels;
var
  s: UnicodeString = 'a';
  c: Char;
begin
  case s of
    'b'..'a': WriteLn(1);  { error: empty-range }
    'c', 'c': WriteLn(2);  { error: duplicate-case-label }
  end;
  c := #$0416  { warning: out-of-range }
end.
