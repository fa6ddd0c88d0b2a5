{ A short string is cut to its capacity, and keeps its length in element zero. }
type Name = string[5];
var a, b: Name; s: shortstring;
function Initials(n: Name): Name; begin Initials := n + '.....' end;
begin
  s := 'abcdefgh'; a := s; b := a; b[1] := 'X';
  writeln(a, ' ', b, ' ', ord(a[0]), ' ', sizeof(a), ' ', high(a), ' ', low(a));
  a[0] := #2; writeln(a, ' ', length(a));
  inc(a[0]); a[length(a)] := '!'; writeln(a);
  writeln(Initials('ab'), ' ', Initials(s), ' ', a + b + a);
  insert('123', b, 2); writeln(b);
  setlength(s, 3); s := s + s; s := '<' + s + '>'; writeln(s);
  s := 'z'; writeln(s, length(s))
end.
