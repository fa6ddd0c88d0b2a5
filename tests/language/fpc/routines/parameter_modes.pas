{ Const, constref and out parameters; an out string starts empty. }
type TBig = array [1..100] of integer;
procedure Split(const n: integer; out tens, units: integer); begin tens := n div 10; units := n mod 10 end;
procedure Name(out s: ansistring); begin write('[', s, ']'); s := s + 'new' end;
function Ends(const a: TBig; constref b: TBig): integer; begin Ends := a[1] + b[100] end;
function Same(constref a: integer; var b: integer): boolean; begin Same := @a = @b end;
var a, b: integer; s: ansistring; big: TBig;
begin
  Split(47, a, b); writeln(a, ' ', b);
  s := 'old'; Name(s); writeln(s);
  big[1] := 1; big[100] := 2; writeln(Ends(big, big), ' ', Same(a, a), ' ', Same(a, b))
end.
