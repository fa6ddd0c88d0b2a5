{ flags: --std=iso7185 }
{ new and dispose take the case constants of nested variants, all or only the first. }
program VariantTags(output);
const wide = true;
type
  Kind = (leaf, twig, branch);
  Node = record
    id: integer;
    case k: Kind of
      leaf, twig: (c: char);
      branch: (case big: boolean of
        false: (n: integer);
        true: (a: array [1..100] of integer))
  end;
var p, q, r: ^Node;
begin
  new(p, twig); p^.id := 1; p^.k := twig; p^.c := 'c';
  new(q, branch, wide); q^.id := 2; q^.k := branch; q^.big := true; q^.a[100] := 100;
  new(r, branch); r^.id := 3; r^.k := branch; r^.big := true; r^.a[100] := 5;
  r^.big := false; r^.n := 6;
  writeln(p^.id:1, p^.c:2, q^.id:2, q^.a[100]:4, r^.id:2, r^.n:2);
  dispose(p, twig); dispose(q, branch, true); dispose(r, branch)
end.
