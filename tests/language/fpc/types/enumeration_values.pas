{ Enumerations may be given values, and are written and read by name. }
type Coin = (penny = 1, twopence, nickel = 5, dime = 10); Suit = (Clubs, Hearts, Spades);
{$packenum 1}
type Small = (no, yes);
var c: Coin; s: Suit; name: string; code: integer;
begin
  writeln(ord(twopence), ' ', ord(high(Coin)), ' ', low(Coin), ' ', sizeof(Coin), ' ', sizeof(Small));
  c := Coin(5); writeln(c, ' ', c < dime, ' ', c in [penny, nickel]);
  str(Hearts, name); writeln(name);
  val('spades', s, code); writeln(s, ' ', code, ' ', pred(s));
  readln(s, c); writeln(s, ' ', c)
end.
