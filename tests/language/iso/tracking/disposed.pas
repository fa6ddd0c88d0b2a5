{ flags: --std=iso7185 }
{ exit: 216 }
program Disposed(output);
var p, q: ^integer;
begin
  new(p);
  q := p;
  dispose(p);
  new(p);
  q^ := 1 { runtime error: `q` points to a variable that has been disposed of } { warning: use-after-dispose }
end.
