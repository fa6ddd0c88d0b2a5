{ What programs from MS-DOS ask for, and Linux lacks, is accepted and changes nothing. }
uses Dos, SysUtils;
var f: text; attr, hour, minute, second, hundredths: word;
begin
  assign(f, 'legacy.txt'); rewrite(f); close(f);
  SetFAttr(f, Hidden); write(DosError, ' ');
  GetFAttr(f, attr); write(attr, ' ');
  SetFAttr(f, VolumeId); writeln(DosError);
  erase(f);
  writeln(PtrUInt(Ptr(1, 2)), ' ', CSeg + DSeg + SSeg, ' ', ErrorAddr = nil);
  GetTime(hour, minute, second, hundredths);  { SysUtils does not hide this. }
  writeln(hour < 24)
end.
