{ flags: --std=iso7185 }
{ The bound identifiers take the argument's bounds, in any ordinal type. }
program Bounds(output);
type Colour = (red, green, blue); Small = -5..5;
var a: array [-2..1] of integer; b: array [5..5] of integer;
  c: array ['x'..'z'] of real; d: array [green..blue] of char;
procedure Fill(var v: array [lo..hi: Small] of integer);
var i: Small;
begin for i := lo to hi do v[i] := 10 * i; writeln(lo:2, hi:2) end;
procedure Letters(var v: array [lo..hi: char] of real);
begin v[succ(lo)] := 0.5; writeln(lo, hi) end;
function Size(var v: array [lo..hi: Colour] of char): integer;
  function Inner: integer; begin v[hi] := 'h'; Inner := ord(hi) - ord(lo) + 1 end;
begin Size := Inner end;
begin
  Fill(a); Fill(b); Letters(c); writeln(Size(d):1);
  writeln(a[-2]:1, a[1]:3, b[5]:3, c['y']:4:1, d[blue]:2)
end.
