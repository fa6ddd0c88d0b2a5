{ A cast between ordinal types cuts or extends the value. }
type Colour = (red, green, blue);
var i: integer; b: byte; c: char; flag: longbool;
begin
  i := -200; b := 200;
  writeln(byte(i), ' ', shortint(b), ' ', word(i), ' ', cardinal(i), ' ', qword(i), ' ', smallint($18000));
  writeln(char(65), ' ', integer('a'), ' ', Colour(b - 199), ' ', byte(blue), ' ', boolean(1), ' ', integer(b > 0));
  c := 'a'; byte(c) := 66; inc(byte(c)); writeln(c);
  flag := longbool(i); writeln(flag, ' ', not flag, ' ', sizeof(flag), sizeof(wordbool), sizeof(bytebool));
  flag := true; writeln(longint(flag))
end.
