{ Paths are joined with one separator, and a temporary name avoids the files that exist. }
uses SysUtils;
var f: text; first: string;
begin
  writeln(ConcatPaths(['a', 'b/', '/c', 'd.txt']), ' ', ConcatPaths(['', 'b']), ' ', ConcatPaths(['a', '']));
  writeln(SetDirSeparators('a\b'), ' ', IncludeLeadingPathDelimiter('a'), ' ', ExcludeLeadingPathDelimiter('/a'));
  writeln('[', ExtractFileDrive('c:/a'), DriveDelim, '] ', ExtractFileDrive('//host/share/a'));
  first := GetTempFileName('.', 'paths');
  assign(f, first); rewrite(f); close(f);
  writeln(first, ' ', GetTempFileName('.', 'paths'), ' ', FileGetAttr(first) and faDirectory);
  erase(f);
  writeln(FileGetAttr(first), ' ', GetTempDir(false) = GetTempDir, ' ', ExtractFilePath(GetTempFileName) = GetTempDir)
end.
