{ flags: --std=iso7185 }
{ A conformant array goes on as a var argument, also through a procedural parameter. }
program PassedOn(output);
var a: array [3..6] of integer;
procedure Fill(var v: array [lo..hi: integer] of integer; at: integer);
begin v[at] := sqr(at); if at < hi then Fill(v, at + 1) end;
procedure Show(var v: array [lo..hi: integer] of integer);
var i: integer;
begin for i := lo to hi do write(v[i]:3); writeln end;
procedure OnCopy(v: array [lo..hi: integer] of integer;
                 procedure p(var w: array [first..last: integer] of integer));
  procedure Nested; begin p(v) end;
begin v[lo] := 0; Nested end;
begin Fill(a, 3); OnCopy(a, Show); Show(a) end.
