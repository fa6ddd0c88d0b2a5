{ flags: --std=iso7185 }
{ ord, chr, succ and pred on each ordinal type; on a subrange they work in the host type. }
program Ordinals(output);
type Day = (mon, tue, wed, thu, fri); Single = (only);
var d: tue..thu; n: 1..5; c: char; b: boolean;
begin
  d := thu; writeln(ord(d):1, ord(succ(d)):2, ord(pred(pred(pred(d)))):2, ord(only):2);
  n := 5; writeln(succ(n):1, pred(-n):3, ord(-n):3);
  c := '0'; writeln(succ(c), chr(ord(c) + 9), pred('b'));
  c := chr(255); writeln(ord(c):1, c > 'z':5, ord(chr(0)):2);
  b := false; writeln(succ(b), ord(pred(true)):2, b < true:5, mon < fri:5)
end.
