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

// Only a network path has a drive: `//host/share`.
function ExtractFileDrive(const FileName: string): string;
var
  Position: SizeInt;
begin
  if not (IsDelimiter(FolderSeparators, FileName, 1) and IsDelimiter(FolderSeparators, FileName, 2)) then
    Exit('');
  Position := 3;
  TakeWhile(FileName, Position, [#0..#255] - AllowDirectorySeparators);
  TakeWhile(FileName, Position, AllowDirectorySeparators);
  TakeWhile(FileName, Position, [#0..#255] - AllowDirectorySeparators);
  Result := Copy(FileName, 1, Position - 1);
end;

function ExcludeLeadingPathDelimiter(const Path: string): string;
begin
  Result := Copy(Path, 1 + Ord(IsDelimiter(FolderSeparators, Path, 1)), Length(Path));
end;

function IncludeLeadingPathDelimiter(const Path: string): string;
begin
  Result := BoolToStr(IsDelimiter(FolderSeparators, Path, 1), '', PathDelim) + Path;
end;

function IncludeTrailingBackslash(const Path: string): string;
begin
  Result := IncludeTrailingPathDelimiter(Path);
end;

function ExcludeTrailingBackslash(const Path: string): string;
begin
  Result := ExcludeTrailingPathDelimiter(Path);
end;

function SetDirSeparators(const FileName: string): string;
begin
  Result := StringReplace(FileName, '\', PathDelim, [rfReplaceAll]);
end;

function ConcatPaths(const Paths: array of string): string;
var
  I: SizeInt;
begin
  if Length(Paths) = 0 then
    Exit('');
  Result := Paths[0];
  for I := 1 to High(Paths) do
    Result := IncludeTrailingPathDelimiter(Result) + ExcludeLeadingPathDelimiter(Paths[I]);
end;
