// The parts of file names. As in Free Pascal, a backslash separates folders too.

const
  FolderSeparators = '/\';

function ExtractFilePath(const FileName: string): string;
begin
  Result := Copy(FileName, 1, LastDelimiter(FolderSeparators, FileName));
end;

function ExtractFileName(const FileName: string): string;
begin
  Result := Copy(FileName, LastDelimiter(FolderSeparators, FileName) + 1, Length(FileName));
end;

function ExtractFileDir(const FileName: string): string;
begin
  Result := ExtractFilePath(FileName);
  if (Length(Result) > 1) and not IsDelimiter(FolderSeparators, Result, Length(Result) - 1) then
    SetLength(Result, Length(Result) - 1);
end;

// The dot that begins a hidden file's name does not begin an extension.
function ExtractFileExt(const FileName: string): string;
var
  Dot: SizeInt;
begin
  Dot := LastDelimiter('.', FileName);
  if Dot <= LastDelimiter(FolderSeparators, FileName) + 1 then
    Exit('');
  Result := Copy(FileName, Dot, Length(FileName));
end;

function ChangeFileExt(const FileName, Extension: string): string;
begin
  Result := Copy(FileName, 1, Length(FileName) - Length(ExtractFileExt(FileName))) + Extension;
end;

function ExcludeTrailingPathDelimiter(const Path: string): string;
begin
  Result := Copy(Path, 1, Length(Path) - Ord(IsDelimiter(FolderSeparators, Path, Length(Path))));
end;

function IncludeTrailingPathDelimiter(const Path: string): string;
begin
  Result := Path + BoolToStr(IsDelimiter(FolderSeparators, Path, Length(Path)), '', PathDelim);
end;

function ExpandFileName(const FileName: string): string;
var
  Path, Step: string;
  Position: SizeInt;
begin
  Path := StringReplace(FileName, '\', PathDelim, [rfReplaceAll]);
  if (Path = '~') or (Copy(Path, 1, 2) = '~/') then
    Path := GetEnvironmentVariable('HOME') + Copy(Path, 2, Length(Path))
  else if CharAt(Path, 1) <> PathDelim then
    Path := GetCurrentDir + PathDelim + Path;
  Result := PathDelim;
  Position := 1;
  while TakeWhile(Path, Position, [PathDelim]) <> '' do
  begin
    Step := TakeWhile(Path, Position, [#0..#255] - [PathDelim]);
    if Step = '..' then
      Result := ExtractFileDir(Result)
    else if Step <> '.' then
      Result := IncludeTrailingPathDelimiter(Result) + Step;
  end;
end;
