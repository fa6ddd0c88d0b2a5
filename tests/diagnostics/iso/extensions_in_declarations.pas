{ flags: --std=iso7185 }
program ExtensionsInDeclarations;
label done;  { error: label that is a name.*extension }
const Size = 2 * 5;  { error: expression in place of a constant.*extension }
type
  Pair = record case side: 0..1 of 0, 1: () end;  { error: tag type.*extension }
var row_count: integer;  { error: underscore.*extension }
const Late = 1;  { error: out of the order.*extension }
procedure Early(n: integer); forward;
procedure Early(n: integer); begin end;  { error: repeating the heading.*extension }
procedure Bare(); begin end;  { error: empty pair.*extension }
function Same(p: Pair): Pair; begin Same := p end;  { error: structured type.*extension }
begin
  done:  { error: label that is a name.*extension }
end.
