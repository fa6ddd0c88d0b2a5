{ flags: --std=iso7185 }
program ExtensionsInStatements;
type Link = ^integer;
var n: integer;
function First: Link; begin First := nil end;
begin
  n := 0;  { error: `//` comment.*extension } // a remark
  n := n * -1;  { error: sign after an operator.*extension }
  n := First^;  { error: selecting from a value.*extension }
  if First() = nil then;  { error: empty pair.*extension }
  First;  { error: function as a statement.*extension }
  case n of
    1..5: n := 0;  { error: range as a case label.*extension }
    else n := 1  { error: `else` part.*extension }
  end
end.
