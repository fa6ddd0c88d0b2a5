{ flags: --std=iso7185 }
{ A var parameter is the variable itself, chosen at the call; two may be the same one. }
program VarParameters(output);
var g, i: integer; a: array [1..2] of integer; p: ^integer; f: file of integer;
procedure Alias(var x, y: integer);
begin x := 1; y := y + 1; g := g * 10; writeln(x:1, y:3) end;
procedure Store(var x: integer); begin i := 2; x := 7 end;
procedure PassOn(var x: integer); begin Store(x) end;
begin
  Alias(g, g);
  a[2] := 0; i := 1; PassOn(a[i]); writeln(a[1]:1, a[2]:2);
  new(p); Store(p^); rewrite(f); Store(f^); put(f); reset(f); writeln(p^:1, f^:2)
end.
