{ Directive words and predeclared names are free to be used as names. }
type TItem = record name: string[8]; index, default, message, length: integer end;
var
  item: TItem;
  forward, external, cdecl, result, overload, &begin, text, high: integer;
function Pos(n: integer): integer; begin Pos := -n end;
begin
  item.name := 'nail'; item.index := 1; item.default := 2; item.message := 3;
  item.length := length(item.name);
  forward := 1; external := 2; cdecl := 3; result := 4; overload := 5; &begin := 6; text := 7; high := 8;
  writeln(forward + external + cdecl + result + overload + &begin + text + high);
  with item do writeln(name, index, default, message, length);
  writeln(Pos(3), ' ', System.Pos('i', item.name), ' ', System.High(byte))
end.
