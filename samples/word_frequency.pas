{ Counts the words of a text and lists them in alphabetical order.
  Shows a binary search tree, packed strings, and looking ahead through input^. }
program WordFrequency(input, output);

const
  maxLength = 12;

type
  Spelling = packed array [1..maxLength] of char;
  Tree = ^Node;
  Node = record
    key: Spelling;
    count: integer;
    before, after: Tree
  end;

var
  letters: set of char;
  root: Tree;
  current: Spelling;

function Lower(c: char): char;
begin
  if c in ['A'..'Z'] then Lower := chr(ord(c) - ord('A') + ord('a')) else Lower := c
end;

{ Reads a run of letters, cut or padded with blanks to maxLength. }
procedure ReadWord(var w: Spelling);
var
  used: 0..maxLength;
begin
  w := '            ';
  used := 0;
  while input^ in letters do
  begin
    if used < maxLength then
    begin
      used := used + 1;
      w[used] := Lower(input^)
    end;
    get(input)
  end
end;

{ Since t is a var parameter, a new node lands in the very link that was nil. }
procedure Tally(var t: Tree; w: Spelling);
begin
  if t = nil then
  begin
    new(t);
    with t^ do
    begin
      key := w;
      count := 1;
      before := nil;
      after := nil
    end
  end
  else if w < t^.key then Tally(t^.before, w)
  else if w > t^.key then Tally(t^.after, w)
  else t^.count := t^.count + 1
end;

procedure PrintAndRelease(t: Tree);
begin
  if t <> nil then
  begin
    PrintAndRelease(t^.before);
    writeln(t^.key, t^.count:3);
    PrintAndRelease(t^.after);
    dispose(t)
  end
end;

begin
  letters := ['a'..'z', 'A'..'Z'];
  root := nil;
  while not eof do
    if eoln then
      readln
    else if input^ in letters then
    begin
      ReadWord(current);
      Tally(root, current)
    end
    else
      get(input);
  PrintAndRelease(root)
end.
