{ flags: --std=iso7185 }
{ A file is written while it is being read. }
{ exit: 105 }
program FileNotForWriting(output);
var t: text;
begin
  writeln('before');
  rewrite(t); writeln(t, 'line'); reset(t);
  writeln(t, 'more') { runtime error: . } { warning: file-not-open }
end.
