{ A procedural type marked "is nested" takes a local routine with its surroundings. }
{$modeswitch nestedprocvars}
type TVisitor = procedure(n: integer) is nested;
procedure UpTo(last: integer; visit: TVisitor);
var i: integer;
begin for i := 1 to last do visit(i) end;
function SumTo(last: integer): integer;
  procedure Add(n: integer); begin inc(Result, n) end;
begin Result := 0; UpTo(last, @Add) end;
procedure Print(n: integer); begin write(n, ' ') end;
begin
  UpTo(3, @Print); writeln(SumTo(10))
end.
