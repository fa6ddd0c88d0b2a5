{ Values are padded on the left and never cut, but enumerations are padded on the right. }
type Colour = (Red, darkGreen);
var c: Colour; s: ansistring; w: integer;
begin
  s := 'text'; c := darkGreen;
  writeln(1, -2, true, 'c', s, c);
  for w in [0, 2, 6, 11] do
    writeln('[', -123:w, '][', false:w, '][', 'c':w, '][', s:w, '][', '':w, '][', c:w, '][', Red:w, ']');
  writeln(high(qword):22, low(int64):22)
end.
