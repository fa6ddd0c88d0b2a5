{ flags: --std=iso7185 }
{ Files of records, strings, sets, enumerations and pointers. }
program ComponentTypes(output);
type Name = packed array [1..3] of char; Entry = record who: Name; score: real end;
  Colour = (red, green); Link = ^integer;
var entries: file of Entry; names: file of Name; sets: file of set of 0..99;
  colours: file of Colour; links: file of Link; small: file of 1..9;
  e: Entry; s: set of 0..200; p: Link; x: real;
begin
  rewrite(entries); with entries^ do begin who := 'ann'; score := 1.5 end; put(entries);
  e.who := 'bob'; e.score := 2; write(entries, e);
  reset(entries); read(entries, e); writeln(e.who, e.score:4:1, entries^.who:4);
  rewrite(names); write(names, 'one', 'two'); reset(names); get(names); writeln(names^, names^[2]);
  rewrite(sets); write(sets, [1, 99]); reset(sets); read(sets, s); writeln(s = [1, 99]);
  rewrite(colours); write(colours, green); reset(colours); writeln(ord(colours^):1);
  new(p); p^ := 8; rewrite(links); write(links, p, nil); reset(links); writeln(links^^:1);
  rewrite(small); write(small, 9); reset(small); read(small, x); writeln(x:3:1)
end.
