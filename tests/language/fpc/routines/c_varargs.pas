{ A C routine takes further arguments through varargs or an array of const. }
function snprintf(buffer: pchar; size: sizeuint; format: pchar): longint; cdecl; varargs; external 'c';
function sprintf(buffer, format: pchar; args: array of const): longint; cdecl; external 'c';
var buffer: array [0..99] of char; b: byte = 200; x: double = 2.5;
  s: single = 0.25; n: int64 = 5000000000; name: ansistring = 'name';
begin
  writeln(snprintf(buffer, sizeof(buffer), 'plain'));
  snprintf(buffer, sizeof(buffer), '%d %d %lld %.2f %.2f %c %s %s', -1, b, n, x, s, 'c', 'text', pchar(name));
  writeln(buffer);
  sprintf(buffer, '%5d|%-6s|%g', [42, pchar(name), x]); writeln(buffer)
end.
