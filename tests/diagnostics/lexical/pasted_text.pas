program PastedText;
var größe: integer;  { error: `größe`.*stray-character }
begin
  größe := 5 – 2;  { error: `-`.*stray-character }
  writeln(‘Size: ’, größe);  { error: single quotes.*stray-character }
  writeln(größe)  { error: space.*stray-character }
end.
