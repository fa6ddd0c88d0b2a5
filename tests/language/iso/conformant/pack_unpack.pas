{ flags: --std=iso7185 }
{ pack and unpack work on conformant arrays. }
program PackUnpack(output);
var loose: array [0..5] of char; tight: packed array [1..3] of char;
procedure Spread(z: packed array [a..b: integer] of char; var v: array [c..d: integer] of char);
begin unpack(z, v, c); unpack(z, v, d - b + a) end;
procedure Gather(var v: array [c..d: integer] of char; var z: packed array [a..b: integer] of char);
begin pack(v, c + 1, z) end;
begin Spread('abc', loose); Gather(loose, tight); writeln(tight, loose[5]:2) end.
