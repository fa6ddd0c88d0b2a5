{ Typed pointers move by whole elements, and can be indexed and subtracted. }
var a: array [0..4] of longint = (10, 20, 30, 40, 50); p, q: ^longint; raw: pointer;
begin
  p := @a[0]; inc(p); write(p^, ' '); inc(p, 2); write(p^, ' '); dec(p); writeln(p^);
  q := p + 2; writeln(q^, ' ', (q - 1)^, ' ', p[1], ' ', p[-2], ' ', q - p);
  p[1] := 41; writeln(a[3], ' ', p = @a[2], ' ', p <> q);
  raw := @a; raw := raw + 4; inc(raw, 4); writeln(plongint(raw)^);
  writeln(ptruint(q) - ptruint(p), ' ', plongint(ptruint(p) + 4)^, ' ', addr(a) = @a[0])
end.
