{ A local typed constant keeps its value between calls; an initialised local starts afresh. }
var total: integer = 100; banner: ansistring = 'calls';
procedure Visit;
const calls: integer = 0; trail: ansistring = '';
var fresh: integer = 10; text: ansistring = 'x'; pair: array [1..2] of byte = (1, 2);
begin
  inc(calls); trail := trail + '*'; inc(fresh); text := text + 'y'; inc(pair[2]); inc(total);
  writeln(calls, ' ', trail, ' ', fresh, ' ', text, ' ', pair[2])
end;
begin
  Visit; Visit; Visit;
  banner[1] := 'C'; writeln(banner, ' ', total)
end.
