{ Paths, packed times, searches and other programs. }
program DosUnit;
uses Dos;

procedure ShowParts(const Path: PathStr);
var
  Dir: DirStr;
  Name: NameStr;
  Ext: ExtStr;
begin
  FSplit(Path, Dir, Name, Ext);
  WriteLn(Dir, '|', Name, '|', Ext)
end;

var
  Moment: DateTime;
  Stamp: LongInt;
  Found: SearchRec;
  Note: Text;
begin
  ShowParts('a/b.c.d');
  ShowParts('.rc');
  ShowParts('a\b');
  WriteLn(FExpand('/../a//b/../'), ' ', FExpand('/a/./b/..'), ' ', FExpand('/a/..'));
  WriteLn(FSearch('sh', '/missing;/bin'), '|', FSearch('missing', '/bin'), '|');

  UnpackTime(709042339, Moment);
  with Moment do WriteLn(Year, ' ', Month, ' ', Day, ' ', Hour, ' ', Min, ' ', Sec);
  Moment.Year := 2050;
  PackTime(Moment, Stamp);
  UnpackTime(Stamp, Moment);
  WriteLn(Stamp, ' ', Moment.Year);

  Assign(Note, 'note[1].txt');
  Rewrite(Note);
  Write(Note, 'four');
  Close(Note);
  FindFirst('n?te[1].*', AnyFile, Found);
  WriteLn(DosError, ' ', Found.Name, ' ', Found.Size, ' ', Found.Attr);
  FindNext(Found);
  WriteLn(DosError);
  FindClose(Found);

  Exec('/bin/sh', '-c "exit 3"');
  WriteLn(DosError, ' ', DosExitCode);
  Exec('missing', '');
  WriteLn(DosError, ' ', DosExitCode);
  WriteLn(GetEnv('PASC_NOT_SET') = '', ' ', Pos('=', EnvStr(EnvCount)) > 0, ' ', DiskSize(0) >= DiskFree(0))
end.
