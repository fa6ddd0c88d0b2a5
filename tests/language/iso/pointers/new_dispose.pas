{ flags: --std=iso7185 }
{ Pointers compare by identity, come back from functions, and may point to pointers. }
program NewDispose(output);
type Link = ^integer;
var p, q: Link; handle: ^Link;
function Boxed(n: integer): Link;
var box: Link;
begin new(box); box^ := n; Boxed := box end;
begin
  p := Boxed(1); q := Boxed(1);
  writeln(p = q, p^ = q^:6, p <> nil:6, nil = q:6);
  dispose(q); q := p; q^ := 2; writeln(p = q, p^:2);
  new(handle); handle^ := p; handle^^ := 3; writeln(q^:1);
  dispose(handle^); dispose(handle); dispose(Boxed(4));
  p := nil; writeln(p = nil)
end.
