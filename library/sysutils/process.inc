// The running program and its surroundings.

function CEnvironment(Name: PChar): PChar; cdecl; external 'c' name 'getenv';
function CSleep(var Wanted, Remaining: TClockReading): LongInt; cdecl; external 'c' name 'nanosleep';

function GetEnvironmentVariable(const Name: string): string;
begin
  Result := StrPas(CEnvironment(PChar(Name)));
end;

function GetUserDir: string;
begin
  Result := IncludeTrailingPathDelimiter(GetEnvironmentVariable('HOME'));
end;

function GetTempDir: string;
const
  Variables: array[1..3] of string = ('TEMP', 'TMP', 'TMPDIR');
var
  Name: string;
begin
  for Name in Variables do
    if GetEnvironmentVariable(Name) <> '' then
      Exit(IncludeTrailingPathDelimiter(GetEnvironmentVariable(Name)));
  Result := '/tmp/';
end;

procedure Sleep(MilliSeconds: Cardinal);
var
  Remaining: TClockReading;
begin
  Remaining.Seconds := MilliSeconds div MSecsPerSec;
  Remaining.Nanoseconds := MilliSeconds mod MSecsPerSec * 1000000;
  repeat until CSleep(Remaining, Remaining) = 0;  // A signal cuts the sleep short.
end;

procedure Abort;
begin
  raise EAbort.Create('Operation aborted');
end;

procedure FreeAndNil(var Instance);
var
  Doomed: TObject;
begin
  Doomed := TObject(Instance);
  TObject(Instance) := nil;
  Doomed.Free;
end;

// Linux has one temporary folder for all users.
function GetTempDir(Global: Boolean): string;
begin
  Result := GetTempDir();
end;

// The first numbered name that is free. The file is not made.
function GetTempFileName(const Folder: string = ''; const Prefix: string = ''): string;
var
  Stem: string;
  Number: Integer;
begin
  Stem := BoolToStr(Folder = '', GetTempDir, IncludeTrailingPathDelimiter(Folder)) +
          BoolToStr(Prefix = '', 'TMP', Prefix);
  Number := 0;
  repeat
    Result := Format('%s%.5d.tmp', [Stem, Number]);
    Inc(Number);
  until FileGetAttr(Result) = -1;
end;

function ApplicationName: string;
begin
  Result := ChangeFileExt(ExtractFileName(ParamStr(0)), '');
end;

// As in Free Pascal on Linux, where nothing is installed to make the sound.
procedure Beep;
begin
end;

function GetEnvironmentVariableCount: Integer;
begin
  Result := 0;
  while envp[Result] <> nil do
    Inc(Result);
end;

// NAME=value, counted from 1.
function GetEnvironmentString(Index: Integer): string;
begin
  if (Index < 1) or (Index > GetEnvironmentVariableCount) then
    Exit('');
  Result := StrPas(envp[Index - 1]);
end;

function FindCmdLineSwitch(const Switch: string; const Prefixes: TSysCharSet; IgnoresCase: Boolean): Boolean;
var
  I: Integer;
  Name: string;
begin
  for I := 1 to ParamCount do
  begin
    Name := Copy(ParamStr(I), 2, MaxInt);
    if (CharAt(ParamStr(I), 1) in Prefixes) and
       ((Name = Switch) or (IgnoresCase and SameText(Name, Switch))) then
      Exit(True);
  end;
  Result := False;
end;

function FindCmdLineSwitch(const Switch: string; IgnoresCase: Boolean = False): Boolean;
begin
  Result := FindCmdLineSwitch(Switch, SwitchChars, IgnoresCase);
end;

function ConfigFolder(IsGlobal: Boolean): string;
begin
  if IsGlobal then
    Exit('/etc/');
  Result := GetEnvironmentVariable('XDG_CONFIG_HOME');
  Result := IncludeTrailingPathDelimiter(BoolToStr(Result = '', GetUserDir + '.config', Result));
end;

function GetAppConfigDir(IsGlobal: Boolean): string;
begin
  Result := ConfigFolder(IsGlobal) + ApplicationName + PathDelim;
end;

function GetAppConfigFile(IsGlobal: Boolean; HasOwnFolder: Boolean = False): string;
begin
  Result := BoolToStr(HasOwnFolder, GetAppConfigDir(IsGlobal), ConfigFolder(IsGlobal)) +
            ApplicationName + ConfigExtension;
end;

procedure FreeMemAndNil(var Block);
begin
  FreeMem(Pointer(Block));
  Pointer(Block) := nil;
end;
