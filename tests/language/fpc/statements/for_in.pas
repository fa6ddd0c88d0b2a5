{ For-in walks types, sets, strings and arrays of every kind. }
type Colour = (red, green, blue); Digit = 1..3; TRow = array [1..2] of integer;
var
  k: Colour; n: integer; c: char; b: boolean; s: ansistring; row: TRow;
  grid: array [1..2] of TRow = ((1, 2), (3, 4)); dyn: array of integer;
procedure Each(const words: array of ansistring);
var w: ansistring;
begin for w in words do write(w, ' '); writeln end;
begin
  for k in Colour do write(k, ' ');
  for k in [blue, red] do write(k, ' ');
  for b in boolean do write(b, ' ');
  for n in Digit do write(n);
  writeln;
  for c in ['x'..'z', 'a'] do write(c);
  for c in 'literal' do write(c);
  s := 'ab'; for c in s + s do write(c);
  for c in s do s := s + c;
  writeln(' ', s);
  for row in grid do for n in row do write(n);
  for n in dyn do write('never');
  setlength(dyn, 2); for n in dyn do write(n);
  writeln;
  Each(['open', 'array'])
end.
