{ flags: --std=iso7185 }
{ Constants of every kind, defined by other constants and with signs. }
program Constants(output);
const
  ten = 10; minus = -ten; plus = +ten; again = -minus; lowest = -maxint;
  half = 0.5; negativeHalf = -half; letter = 'x'; same = letter;
  greeting = 'hello'; alias = greeting; yes = true;
type Colour = (red, green); Span = minus..plus;
var s: Span;
procedure Local;
const favourite = green;
begin writeln(ord(favourite):1) end;
begin
  s := minus;
  writeln(s:1, again:3, lowest:12, negativeHalf:5:1, same:2, alias:6, yes:5);
  Local
end.
