{ Units start once, after those that they use, and finish in reverse, also on Halt. }
uses Upper, Plain, Lower;
begin
  writeln('main ', trail);
  halt(4) { exit: 4 }
end.
