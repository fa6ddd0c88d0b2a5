{ Records with strings pass through value parameters, results and temporaries. }
{$H+}
type TPair = record key: string; values: array of string end;
function Make(const key: string): TPair;
begin
  Result.key := key + ':'; Result.values := nil;
  setlength(Result.values, 2); Result.values[1] := key + key
end;
function Renamed(p: TPair): TPair; begin p.key := 'new ' + p.key; Result := p end;
function Swapped(const p: TPair): TPair;
begin
  Result := Make('?'); Result.key := p.values[1]; Result.values[1] := p.key
end;
var p: TPair; i: integer;
begin
  p := Make('a'); writeln(Renamed(Renamed(p)).key, ' ', p.key);
  p := Swapped(p); writeln(p.key, ' ', p.values[1]);
  with Make('w') do writeln(key, values[1]);
  Make('dropped');
  i := 0;
  while (i < 9) and (length(Make(stringofchar('x', i)).key) < 4) do inc(i);
  writeln(i)
end.
