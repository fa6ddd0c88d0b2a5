{ Copy, Pos, Insert and Delete, with positions inside and outside the string. }
var a: ansistring; s: string; i: integer;
begin
  for i in [0, 1, 3, 6, 9] do
  begin
    a := 'abcde'; s := a; write(copy(a, i, 2), '|', copy(s, i, 2), '|', copy(a, 2, i - 1), '|');
    insert('-', a, i); insert('-', s, i); write(a, '|', s, '|');
    a := 'abcde'; s := a; delete(a, i, 4); delete(s, i, 4); writeln(a, '|', s)
  end;
  a := 'banana';
  writeln(pos('an', a), pos('n', a), pos('x', a), pos('', a), pos(a, 'ban'), pos('an', a, 3));
  writeln(copy(a, 4), ' ', concat(a, '-', 'split'), ' ', length('x'))
end.
