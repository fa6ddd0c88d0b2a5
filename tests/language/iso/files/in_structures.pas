{ flags: --std=iso7185 }
{ Files live in arrays, in records and on the heap, each independent of the others. }
program InStructures(output);
type Log = record id: integer; lines: text; data: array [1..2] of file of integer end;
var logs: array [1..2] of Log; p: ^Log; t: ^text; i: integer;
procedure Fill(var l: Log; n: integer);
begin
  with l do
  begin
    id := n; rewrite(lines); rewrite(data[1]); rewrite(data[2]);
    writeln(lines, n + 1); write(data[1], n + 2); write(data[2], n + 3)
  end
end;
procedure Show(var l: Log);
var n: integer;
begin
  reset(l.lines); reset(l.data[1]); reset(l.data[2]); read(l.lines, n);
  writeln(l.id:1, n:3, l.data[1]^:3, l.data[2]^:3)
end;
begin
  new(p); Fill(logs[1], 10); Fill(logs[2], 20); Fill(p^, 30);
  Show(logs[1]); Show(logs[2]); Show(p^); dispose(p);
  for i := 1 to 2 do begin new(t); rewrite(t^); write(t^, i:1); reset(t^); write(t^^); dispose(t) end;
  writeln
end.
