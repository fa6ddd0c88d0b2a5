{ A bubble sort whose inner loop goes one step too far. It compiles, and the index check stops it. }
program OffByOne(output);

const
  Count = 5;

var
  scores: array [1..Count] of integer;
  pass, i, held: integer;

begin
  for i := 1 to Count do
    scores[i] := i * 7 mod 10;
  for pass := 1 to Count - 1 do
    for i := 1 to Count do
      if scores[i] > scores[i + 1] then  { runtime error: index 6 is outside 1\.\.5 } { exit: 201 } { warning: index-out-of-bounds }
      begin
        held := scores[i];
        scores[i] := scores[i + 1];
        scores[i + 1] := held
      end;
  writeln('The best score is ', scores[Count])
end.
