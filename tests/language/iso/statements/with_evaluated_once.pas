{ flags: --std=iso7185 }
{ A with statement finds its record once, whatever becomes of the index or the pointer. }
program WithEvaluatedOnce(output);
type Cell = record n: integer end;
var a: array [1..2] of Cell; p, q, old: ^Cell; i, calls: integer;
function Pick: integer; begin calls := calls + 1; Pick := 2 end;
begin
  a[1].n := 0; a[2].n := 0; i := 1;
  with a[i] do begin i := 2; n := 5 end;
  calls := 0; with a[Pick] do begin n := n + 1; n := n + 1 end;
  writeln(a[1].n:1, a[2].n:2, calls:2);
  new(p); new(q); old := p; q^.n := 0;
  with p^ do begin p := q; n := 7 end;
  writeln(old^.n:1, p^.n:2)
end.
