program RepeatWithoutUntil;
function Key: char;
begin
  Key := 'y'
end;
begin
  repeat
  begin
    writeln
  end;
  Key;  { error: missing `until` }
end.
