{ flags: --std=iso7185 }
{ exit: 201 }
program UndefinedVariable(output);
var scores: array [1..3] of integer;
begin
  scores[1] := 5;
  scores[2] := scores[1];
  writeln(scores[3]) { runtime error: `scores\[3\]` is undefined }
end.
