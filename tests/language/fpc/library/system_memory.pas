{ Raw memory is allocated, filled, moved and compared. }
var a, b: array [1..6] of longint; p: plongint; i: integer; flags: array [1..3] of boolean; s: string;
begin
  fillchar(a, sizeof(a), 255); fillchar(b, sizeof(b), $3F); fillchar(flags, sizeof(flags), true);
  writeln(a[1], ' ', b[6], ' ', flags[3]);
  filldword(b, 6, 7); fillword(a, 2, 1); fillbyte(a[2], 4, 0); writeln(b[6], ' ', a[1], ' ', a[2]);
  for i := 1 to 6 do a[i] := i;
  move(a[1], a[2], 5 * sizeof(longint)); for i in a do write(i);
  b := a; writeln(' ', comparebyte(a, b, sizeof(a)) = 0);
  s := 'abcdef'; move(s[4], s[1], 3); writeln(s);
  getmem(p, 2 * sizeof(longint)); p[0] := 5; p[1] := 6;
  reallocmem(p, 1000 * sizeof(longint)); p[999] := 7; writeln(p[0], p[1], p[999]); freemem(p);
  p := allocmem(40); writeln(p[9]); freemem(p, 40);
  p := getmem(4); writeln(assigned(p)); freemem(p)
end.
