{ flags: --std=iso7185 }
{ A base type may be anywhere within -4096..4095. }
program WideAndNegative(output);
type Wide = set of -4096..4095;
var s: Wide; near: set of -3..3; i: integer;
procedure Show(members: Wide);
var n: integer;
begin for n := -4096 to 4095 do if n in members then write(' ', n:1); writeln end;
begin
  s := [-4096, -1..1, 4095]; Show(s);
  i := -65; s := [i..i + 2, -i * 50]; Show(s);
  near := [-3, 3]; Show(near); Show(s + near - [-64]);
  Show([-4096..4095] - [-4095..4094])
end.
