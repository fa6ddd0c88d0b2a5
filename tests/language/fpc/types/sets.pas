{ Sets with Include, Exclude, the symmetric difference and constant expressions. }
const vowels = ['a', 'e', 'i', 'o', 'u']; consonants = ['a'..'z'] - vowels;
type TChars = set of char; TSmall = set of 0..31;
function Letters(const s: string): TChars;
var c: char;
begin
  Result := [];
  for c in s do include(Result, c)
end;
var s: TChars; c: char; bits: TSmall; n: integer;
begin
  s := Letters('pascal') >< Letters('place'); include(s, 'z'); exclude(s, 'q');
  for c in s do write(c);
  writeln(' ', s * consonants = ['s', 'z'], ' ', vowels <= Letters('education'));
  bits := [0, 4]; writeln(sizeof(TChars), ' ', sizeof(TSmall), ' ', longword(bits));
  n := 1000; writeln(n in [1..255], ' ', -n in bits)
end.
