var f: Text; n: Integer; s, t: string; c: Char;

procedure Ask;
begin
  Read(n);
  Write('Name? ');
  ReadLn(s); { warning: `s` gets only what is left of the previous line }
  Read(s);
  Read(t); { warning: unread-line-end }
  ReadLn;
  Read(f, n);
  while not Eof(f) do ReadLn(f, s); { warning: unread-line-end }
  repeat
    Write('Again? ');
    Read(c) { warning: unread-line-end }
  until c = 'n'
end;

procedure Count;
begin
  while not Eof(f) do n := n + 1; { warning: never reads from `f` }
  while not Eof do ReadLn(f, s); { warning: tests `input`, but the loop reads only from the file `f` }
  while not Eof(f) do ReadLn(s) { warning: tests `f`, but the loop reads only from the file `input` }
end;

procedure Modes;
var log: Text;
begin
  Reset(log); { warning: file-not-assigned }
  Assign(f, 'data');
  ReadLn(f, n); { warning: `f` is not open here }
  Reset(f);
  WriteLn(f, n); { warning: open only for reading }
  Rewrite(f);
  WriteLn(f, n);
  ReadLn(f, n); { warning: open only for writing }
  Close(f);
  WriteLn(f) { warning: file-not-open }
end;

begin
  if ParamCount = 0 then Exit;
  Ask; Count; Modes
end.
