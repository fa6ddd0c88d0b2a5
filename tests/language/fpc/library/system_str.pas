{ Str and WriteStr format into a string as Write does into a file. }
var s: string; a: ansistring; tiny: string[3]; x: double;
begin
  x := 3.14159;
  str(-42, s); str(42:6, a); str(123456, tiny); writeln(s, '|', a, '|', tiny);
  str(x:0:2, s); str(x:10, a); writeln(s, '|', a);
  str(x, s); str(high(qword), a); writeln(s, '|', a);
  writestr(a, 'x=', x:6:1, ' ', true, 'c':3, 7); writeln(a)
end.
