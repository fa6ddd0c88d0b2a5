{ Break and Continue act on the innermost loop of each kind. }
var i, j: integer; b: byte;
begin
  for i := 1 to 3 do
    for j := 3 downto 1 do
    begin
      if j = i then continue;
      if j < i then break;
      write(i, j, ' ')
    end;
  for i := 1 to 100 do if i * i > 50 then break;
  writeln(i);
  i := 0;
  while true do begin inc(i); case i of 2: continue; 5: break end; write(i) end;
  repeat dec(i); if odd(i) then continue; write(i) until i <= 1;
  writeln;
  for b := 253 to 255 do write(b, ' ');
  writeln(b);
  if i = 1 then exit;
  writeln('not reached')
end.
