{ A result is set by name, through Result or by Exit, and may be of any type. }
type TPoint = record x, y: integer end; TRow = array [1..3] of integer;
function Sum(n: integer): integer;
begin
  Sum := 0;
  while n > 0 do begin Sum := Sum + n; inc(Result, 100); dec(n) end
end;
function Sign(n: integer): string; begin if n < 0 then exit('minus'); Result := 'plus'; exit; Result := '?' end;  { warning: unreachable-code }
function At(a, b: integer): TPoint; begin At.x := a; with Result do y := b end;
function Turned(const p: TPoint): TPoint; begin Result.x := p.y; Result.y := p.x end;
function Row: TRow;
  procedure Fill(i: integer); begin Result[i] := i * i end;
begin Fill(1); Fill(2); Row[3] := 9 end;
var depth: integer;
function Down: integer; begin inc(depth); if depth = 4 then exit(0); Down := Down() + 1 end;
var p: TPoint;
begin
  writeln(Sum(3), ' ', Sign(-1), ' ', Sign(1), ' ', At(1, 2).y, ' ', Row[2], ' ', Down);
  p := At(1, 2); p := Turned(p); writeln(p.x, p.y);
  Sum(1) { warning: unused-result }
end.
