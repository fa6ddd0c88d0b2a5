{ flags: --std=iso7185 }
{ A result may be assigned twice or by a nested routine; the bare name elsewhere is a call. }
program FunctionResults(output);
type Colour = (red, green); Digit = 0..9;
var left: integer;
function Countdown: integer;
begin
  if left = 0 then Countdown := 0
  else begin left := left - 1; Countdown := Countdown + 2 end
end;
function Delegated(n: integer): Digit;
  procedure Decide; begin Delegated := n end;
begin Delegated := 0; Decide; if n > 1 then write(Delegated(n - 1):2) end;
function Other(c: Colour): Colour; begin Other := red; if c = red then Other := green end;
begin
  left := 4; writeln(Countdown:1);
  left := Delegated(3); writeln(left:2);
  writeln(ord(Other(red)):1, ord(Other(Other(red))):2)
end.
