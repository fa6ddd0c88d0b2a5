{ A file's time can be set and read back. }
program DosFileTime;
uses Dos;
var
  f: file;
  moment: DateTime;
  stamp: LongInt;
begin
  with moment do
  begin
    Year := 1994; Month := 7; Day := 31; Hour := 23; Min := 5; Sec := 58
  end;
  PackTime(moment, stamp);
  Assign(f, 'dated.tmp');
  Rewrite(f);
  SetFTime(f, stamp);
  writeln(DosError);
  stamp := 0;
  GetFTime(f, stamp);
  FillChar(moment, SizeOf(moment), 0);
  UnpackTime(stamp, moment);
  with moment do writeln(Year, '-', Month, '-', Day, ' ', Hour, ':', Min, ':', Sec);
  Close(f);
  Erase(f);
  SetFTime(f, stamp);
  writeln(DosError)
end.
