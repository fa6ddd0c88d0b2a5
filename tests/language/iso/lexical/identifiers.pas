{ flags: --std=iso7185 }
{ Case does not matter, every character does, and words of other dialects are free. }
PROGRAM Identifiers(OutPut);
VAR
  aVeryLongNameThatDiffersFromItsNeighbourOnlyAtTheEnd1,
  aVeryLongNameThatDiffersFromItsNeighbourOnlyAtTheEnd2: INTEGER;
  string, unit, uses, otherwise, xor, shl, forward, beginning, do1: Integer;
BeGiN
  AVERYLONGNAMETHATDIFFERSFROMITSNEIGHBOURONLYATTHEEND1 := 1;
  averylongnamethatdiffersfromitsneighbouronlyattheend2 := 2;
  WriteLn(aVeryLongNameThatDiffersFromItsNeighbourOnlyAtTheEnd1:1);
  string := 1; unit := 2; uses := 3; otherwise := 4; xor := 5; shl := 6;
  forward := 7; beginning := 8; do1 := 9;
  WRITELN(string + unit + uses + otherwise + xor + shl + forward + beginning + do1:1)
End.
