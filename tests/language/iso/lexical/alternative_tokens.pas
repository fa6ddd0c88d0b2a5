{ flags: --std=iso7185 }
{ The alternative spellings of brackets and the arrow mix freely with the usual ones. }
program AlternativeTokens(output);
type Link = @integer;
var a: array (.1..3.) of integer; p: Link; s: set of 1..9;
begin
  a(.1.) := 10; a[2.) := 20; a(.3] := 30;
  new(p); p@ := a[1] + a(.2.) + a[3];
  s := (.1, 3..5.);
  writeln(p^:1, 4 in s:6, s = (..):6)
end.
