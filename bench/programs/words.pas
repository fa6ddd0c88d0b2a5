{ String building and scanning: a text is made of random words, split again, and searched. }
program Words;
{$H+}
var
  line, token: string;
  rounds, round, i, start: integer;
  palindromes, matches, vowels: longint;
  seed: int64;

function Next(limit: integer): integer;
begin
  seed := seed * 48271 mod 2147483647;
  Next := seed mod limit
end;

function RandomWord: string;
var
  s: string;
  i: integer;
begin
  s := '';
  for i := 0 to Next(8) do s := s + chr(ord('a') + Next(6));
  RandomWord := s
end;

function Reversed(const s: string): string;
var
  r: string;
  i: integer;
begin
  SetLength(r, length(s));
  for i := 1 to length(s) do r[i] := s[length(s) + 1 - i];
  Reversed := r
end;

begin
  readln(rounds);
  seed := 1;
  for round := 1 to rounds do
  begin
    line := '';
    for i := 1 to 10000 do line := line + RandomWord + ' ';
    start := 1;
    for i := 1 to length(line) do
      if line[i] = ' ' then
      begin
        token := copy(line, start, i - start);
        if token = Reversed(token) then inc(palindromes);
        if pos('ab', token) > 0 then inc(matches);
        start := i + 1
      end
      else if line[i] in ['a', 'e', 'i', 'o', 'u'] then inc(vowels)
  end;
  writeln(palindromes, ' ', matches, ' ', vowels)
end.
