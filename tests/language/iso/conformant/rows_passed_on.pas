{ flags: --std=iso7185 }
{ A row of a conformant matrix is a conformant array, and a row of fixed type is an ordinary one. }
program RowsPassedOn(output);
type Row = array [4..6] of integer;
var m: array [0..1] of Row;
procedure Fill(var v: array [lo..hi: integer] of integer; base: integer);
var i: integer;
begin for i := lo to hi do v[i] := base + i end;
procedure FillRows(var v: array [r1..r2: integer; c1..c2: integer] of integer);
var r: integer;
begin for r := r1 to r2 do Fill(v[r], 100 * r) end;
function Ends(v: array [lo..hi: integer] of integer): integer;
begin Ends := v[lo] + v[hi] end;
procedure ShowRows(var v: array [r1..r2: integer] of Row);
var r: integer; kept: Row;
begin for r := r1 to r2 do begin kept := v[r]; writeln(kept[5]:3, Ends(v[r]):4) end end;
begin FillRows(m); ShowRows(m) end.
