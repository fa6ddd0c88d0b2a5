{ flags: --std=iso7185 }
{ Operands of a small subrange are integers, whatever their size in memory. }
program SubrangeArithmetic(output);
var
  r: packed record u: 0..255; s: -128..127; w: 0..65535; one: 7..7 end;
  a: packed array [1..3] of -1..200;
begin
  r.u := 255; r.s := -128; r.w := 65535; r.one := 7;
  writeln(r.u + r.u:1, r.s - 1:5, -r.s:4, r.w + 1:6, r.u * r.s:7, r.one - r.w:7);
  writeln(r.s < r.u, abs(r.s):4, sqr(r.u):6, r.u / 2:6:1);
  a[1] := -1; a[2] := 200; a[3] := 128;
  writeln(a[1]:1, a[2]:4, a[3]:4)
end.
