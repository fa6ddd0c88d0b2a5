{ Refills paragraphs to a given width. An empty line separates two paragraphs.
  Shows text files: a scratch file holds the current word, however long it is. }
program WordWrap(input, output);

const
  lineWidth = 40;

var
  pending: text;
  column: integer;

{ Moves the next word of the input to the scratch file, and measures it. }
procedure ReadWord(var size: integer);
var
  atEnd: boolean;
begin
  rewrite(pending);
  size := 0;
  repeat
    write(pending, input^);
    get(input);
    size := size + 1;
    if eoln then atEnd := true else atEnd := input^ = ' '
  until atEnd;
  writeln(pending)
end;

procedure EndLine;
begin
  if column > 0 then writeln;
  column := 0
end;

procedure CopyWord;
var
  size: integer;
  c: char;
begin
  ReadWord(size);
  if column + 1 + size > lineWidth then EndLine;
  if column > 0 then
  begin
    write(' ');
    column := column + 1
  end;
  reset(pending);
  while not eoln(pending) do
  begin
    read(pending, c);
    write(c)
  end;
  column := column + size
end;

begin
  column := 0;
  while not eof do
  begin
    if eoln then
    begin
      EndLine;
      writeln
    end;
    while not eoln do
      if input^ = ' ' then get(input) else CopyWord;
    readln
  end;
  EndLine
end.
