{ Typed constants of array, record, set, string and pointer types. }
type TPoint = record x, y: integer end; TCity = record name: ansistring; at: TPoint; size: real end;
const
  days: array [1..3] of string[3] = ('Mon', 'Tue', 'Wed');
  matrix: array [1..2, 1..3] of shortint = ((1, 2, 3), (-4, -5, -2 * 3));
  digits: array [0..15] of char = '0123456789ABCDEF';
  answers: array [boolean] of pchar = ('no', 'yes');
  cities: array [0..1] of TCity = (
    (name: 'Oslo'; at: (x: 1; y: 2); size: 7), (name: 'Bern'; at: (x: 3; y: 4); size: 1.5;));
  signs: set of char = ['+', '-'];
  origin: TPoint = (x: 8; y: 9);
  start: ^TPoint = @origin;
var city: TCity;
begin
  writeln(days[2], matrix[2, 3], digits[11], answers['+' in signs], start^.y);
  for city in cities do writeln(city.name, ' ', city.at.y, ' ', city.size:0:1);
  city := cities[0]; city.name[1] := 'o'; writeln(city.name, ' ', cities[0].name)
end.
