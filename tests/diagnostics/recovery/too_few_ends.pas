{ No single repair helps, and the indentation is no guide. }
program TooFew;
begin
if true then begin
if true then begin
if true then begin
writeln
end.  { error: missing somewhere above }
