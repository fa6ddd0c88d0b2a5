{ flags: --std=iso7185 }
{ Either closing bracket ends either opening one, and comments do not nest. }
program Comments(output);
begin
  { brace to star *) write('a');
  (* star to brace } write('b');
  { an inner { opens nothing } write('c');
  (* nor does (* this *) write('d');
  (**) write('e'); {} write('f'); (***) write('g');
  (*) is still open *) write('h');
  { it's no string } write('{i}', '(*j*)');
  if{separates}true(*tokens*)then { over
    two lines } writeln
end.
