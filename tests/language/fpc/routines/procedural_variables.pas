{ Routines are stored in variables, records and tables, and returned. }
type
  TOperation = function(a, b: integer): integer;
  TEntry = record symbol: char; apply: TOperation end;
function Add(a, b: integer): integer; begin Result := a + b end;
function Times(a, b: integer): integer; begin Result := a * b end;
procedure Shout(var s: ansistring); begin s := s + '!' end;
function Seven: integer; begin Result := 7 end;
const table: array [1..2] of TEntry = ((symbol: '+'; apply: @Add), (symbol: '*'; apply: @Times));
function Pick(i: integer): TOperation; begin Result := table[i].apply end;
var op: TOperation; entry: TEntry; edit: procedure(var s: ansistring);
  source: function: integer; s: ansistring; raw: pointer;
begin
  writeln(assigned(op), ' ', op = nil, ' ', sizeof(op));
  op := @Add; writeln(op(2, 3), ' ', op = @Add, ' ', op = @Times, ' ', Pick(2)(4, 5));
  for entry in table do writeln(6, entry.symbol, 7, '=', entry.apply(6, 7));
  edit := @Shout; edit(s); edit(s); source := @Seven; writeln(s, source());
  raw := pointer(op); writeln(TOperation(raw)(1, 1))
end.
