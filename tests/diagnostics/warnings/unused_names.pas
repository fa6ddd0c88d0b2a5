program UnusedNames;
const Limit = 3;                           { warning: the constant `Limit` is never used.*unused-name }
type Row = array [1..3] of char;           { warning: the type `Row` is never used }
var spare: integer;                        { warning: the variable `spare` is never used }

procedure Again(ignored: integer);         { warning: the procedure `Again` is never used }
var local: char;                           { warning: the variable `local` is never used }
begin
  if ignored > 0 then Again(0)
end;

begin
end.
