{ A named text file is written, appended to, renamed and read. }
var f: text; line: string; n: integer;
procedure Log(var target: text; const s: string); begin writeln(target, '> ', s) end;
begin
  assign(f, 'notes.txt'); rewrite(f); writeln(f, 12, ' apples'); write(f, 'dos'#13#10); flush(f); close(f);
  append(f); Log(f, 'added'); write(f, 'no line end'); close(f);
  rename(f, 'kept.txt'); assign(f, 'kept.txt'); reset(f);
  read(f, n); writeln(n);
  while not eof(f) do begin readln(f, line); Log(output, '[' + line + ']') end; { warning: unread-line-end }
  close(f); erase(f);
  writeln(stderr, 'not in the output'); writeln(stdout, 'done')
end.
