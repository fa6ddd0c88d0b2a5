{ Routines of the C library are called by their own name or another, with callbacks. }
type TCompare = function(a, b: pointer): longint; cdecl;
function toupper(c: longint): longint; cdecl; external 'c';
function TextLength(s: pchar): sizeuint; cdecl; external 'c' name 'strlen';
function strtol(s: pchar; var rest: pchar; base: longint): int64; cdecl; external 'c';
function hypot(x, y: double): double; cdecl; external 'm';
procedure qsort(var items; count, size: sizeuint; compare: TCompare); cdecl; external 'c';
function Ascending(a, b: pointer): longint; cdecl; begin Result := plongint(a)^ - plongint(b)^ end;
var items: array [1..4] of longint = (30, 10, 40, 20); rest: pchar; n: longint;
begin
  writeln(chr(toupper(ord('q'))), ' ', TextLength('hello'), ' ', hypot(3, 4):0:1);
  n := strtol('ffxyz', rest, 16); writeln(n, ' ', rest);
  qsort(items, length(items), sizeof(longint), @Ascending);
  for n in items do write(n, ' ');
  writeln
end.
