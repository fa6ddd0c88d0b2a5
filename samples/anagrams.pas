{ Finds the anagrams among the words of the input. Shows strings: indexing, Pos, Copy, Insert and Delete. }
program Anagrams;
{$H+}

const
  mostGroups = 100;

var
  groups: array [1..mostGroups] of record
    key, words: string
  end;
  groupCount: integer = 0;

{ The letters of a word in alphabetical order, which its anagrams share. }
function SortedLetters(const word: string): string;
var
  letter: char;
  place: integer;
begin
  Result := '';
  for letter in LowerCase(word) do
  begin
    place := 1;
    while (place <= Length(Result)) and (Result[place] < letter) do Inc(place);
    Insert(letter, Result, place)
  end
end;

{ Removes the first word of a line, and the blank after it. }
function TakeWord(var line: string): string;
var
  blank: integer;
begin
  blank := Pos(' ', line + ' ');
  Result := Copy(line, 1, blank - 1);
  Delete(line, 1, blank)
end;

procedure Enter(const word: string);
var
  key: string;
  i: integer;
begin
  if word = '' then exit;
  key := SortedLetters(word);
  for i := 1 to groupCount do
    if groups[i].key = key then
    begin
      groups[i].words += ', ' + word;
      exit
    end;
  Inc(groupCount);
  groups[groupCount].key := key;
  groups[groupCount].words := word
end;

var
  line: string;
  i: integer;
begin
  while not eof do
  begin
    readln(line);
    while line <> '' do Enter(TakeWord(line))
  end;
  for i := 1 to groupCount do
    with groups[i] do
      if Pos(',', words) > 0 then writeln(UpCase(key):8, '  ', words)
end.
