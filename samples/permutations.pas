{ Generates permutations once, and hands each to whichever procedure is interested.
  Shows procedures as parameters, and pack to make a string of an array. }
program Permutations(output);

const
  size = 4;

type
  Arrangement = packed array [1..size] of char;

procedure ForEachPermutation(start: Arrangement; procedure Visit(a: Arrangement));
var
  letters: array [1..size] of char;

  procedure Exchange(var a, b: char);
  var
    held: char;
  begin
    held := a;
    a := b;
    b := held
  end;

  { Tries each of the remaining letters at this position. }
  procedure Fill(position: integer);
  var
    i: integer;
    complete: Arrangement;
  begin
    if position = size then
    begin
      pack(letters, 1, complete);
      Visit(complete)
    end
    else
      for i := position to size do
      begin
        Exchange(letters[position], letters[i]);
        Fill(position + 1);
        Exchange(letters[position], letters[i])
      end
  end;

begin
  { A component of a packed array cannot be a var argument, so the work is done unpacked. }
  unpack(start, letters, 1);
  Fill(1)
end;

{ Lists the permutations in which no letter keeps its place. }
procedure ListDerangements(original: Arrangement);
var
  found: integer;

  procedure Consider(candidate: Arrangement);
  var
    i, unmoved: integer;
  begin
    unmoved := 0;
    for i := 1 to size do
      if candidate[i] = original[i] then unmoved := unmoved + 1;
    if unmoved = 0 then
    begin
      found := found + 1;
      write(candidate:size + 1)
    end
  end;

begin
  found := 0;
  write(original, ':');
  ForEachPermutation(original, Consider);
  writeln(' (', found:1, ')')
end;

begin
  ListDerangements('abcd');
  ListDerangements('stop')
end.
