{ flags: --std=iso7185 }
{ Members may be expressions, may repeat and overlap, and a reversed range is empty. }
program Constructors(output);
type Small = set of 0..200;
var i, j: integer;
procedure Show(s: Small);
var n: integer;
begin write('['); for n := 0 to 200 do if n in s then write(' ', n:1); writeln(' ]') end;
begin
  i := 62; j := 65;
  Show([i..j]); Show([j..i]); Show([5..1]); Show([i..i, i, 2 * j, 1]);
  Show([1..3, 2..4, 2 * i + 3..2 * j - 1]); Show([200, 0]);
  Show([10 * j..i]);
  writeln(64 in [i..j], 64 in [j..i]:6, i in []:6)
end.
