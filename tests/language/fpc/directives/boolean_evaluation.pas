{ And and or stop early, unless the B switch is on. }
function Say(c: char; value: boolean): boolean; begin write(c); Say := value end;
var p: ^integer; b: boolean;
begin
  p := nil;
  if (p <> nil) and (p^ > 0) then writeln('positive') else writeln('guarded');
  b := Say('a', false) and Say('b', true); writeln(b);
  b := Say('a', true) or Say('b', true); writeln(b);
  b := Say('a', false) and Say('b', true) or Say('c', true); writeln(b);
  {$B+}
  b := Say('x', false) and Say('x', true); writeln(b);
  b := Say('x', true) or Say('x', true); writeln(b);
  {$B-}
  b := not Say('a', true) and Say('b', true); writeln(b)
end.
