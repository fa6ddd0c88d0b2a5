{ With the I switch off an error waits in IOResult, and later transfers are skipped. }
var f: text; n, code: integer;
begin
  {$I-}
  assign(f, 'missing.txt'); reset(f); writeln('skipped');
  code := ioresult; writeln(code, ' ', ioresult);
  readln(f, n); code := ioresult; writeln(code);
  close(f); code := ioresult; writeln(code);
  erase(f); code := ioresult; writeln(code);
  repeat
    readln(n); code := ioresult; writeln('code ', code)
  until code = 0;
  writeln(n);
  {$I+}
  reset(f) { runtime error: missing.txt } { exit: 2 }
end.
