{ Unless $V+ is on, a var parameter takes a short string of any length. }
type
  TName = string[20];
var
  small: string[8];
  large: string;

procedure Fill(var s: string);
begin
  s := 'abc'
end;

procedure Mark(var s: TName);
begin
  s := s + '!'
end;

begin
  Fill(small);
  Fill(large);
  Mark(large);
  writeln(small, ' ', large)
end.
