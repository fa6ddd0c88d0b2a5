{ An absolute variable shares the memory of a variable or a parameter. }
var
  n: longword; bytes: array [0..3] of byte absolute n;
  s: string[20]; size: byte absolute s;
function Bits(x: single): longword;
var raw: longword absolute x;
begin Bits := raw end;
procedure Flip(var data);
var first: byte absolute data;
begin first := not first end;
begin
  n := $01020304; writeln(bytes[0], bytes[3]);
  bytes[1] := 0; Flip(n); writeln(n);
  s := 'absolute'; write(size, ' '); size := 3; writeln(s);
  writeln(Bits(0.5))
end.
