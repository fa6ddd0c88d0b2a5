{ flags: --std=iso7185 }
{ A label is its value, from 0 to 9999, however many zeros precede it. }
program Labels(output);
label 0, 0042, 9999;
begin
  goto 42;
  0: writeln('zero'); goto 09999;
  00042: writeln('forty-two'); goto 000;
  9999: writeln('last')
end.
