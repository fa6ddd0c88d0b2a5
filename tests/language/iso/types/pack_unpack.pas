{ flags: --std=iso7185 }
{ pack and unpack start at any index of the unpacked array, whose index type may differ. }
program PackUnpack(output);
type Point = record x, y: integer end;
var
  loose: array ['a'..'h'] of char; tight: packed array [1..3] of char; c: char;
  points: array [-1..1] of Point; pair: packed array [boolean] of Point; i: integer;
begin
  for c := 'a' to 'h' do loose[c] := c;
  pack(loose, 'a', tight); write(tight);
  c := 'f'; pack(loose, c, tight); writeln(tight:4);
  tight := 'XYZ'; unpack(tight, loose, 'b'); unpack(tight, loose, 'f');
  for c := 'a' to 'h' do write(loose[c]);
  writeln;
  for i := -1 to 1 do begin points[i].x := i; points[i].y := 10 * i end;
  pack(points, 0, pair); unpack(pair, points, -1);
  writeln(pair[true].y:1, points[-1].x:2, points[0].y:3)
end.
