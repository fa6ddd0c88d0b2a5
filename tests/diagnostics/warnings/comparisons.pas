program Comparisons;
var count: word; answer: char; name: string;
begin
  count := 1;
  answer := 'y';
  name := 'yes';
  if count >= 0 then writeln;                            { warning: always true.*constant-comparison }
  if count <> count then writeln;                        { warning: always false }
  if (answer <> 'y') or (answer <> 'n') then writeln;    { warning: always true }
  if (count < 1) and (count > 10) then writeln;          { warning: always false }
  if (name = 'yes') and (name = 'no') then writeln       { warning: always false }
end.
