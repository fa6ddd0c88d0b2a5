// Format, whose specifiers read %[index:][-][width][.precision]letter.

type
  TFormatter = record
    Pattern: string;
    Position: SizeInt;
    NextArgument: Integer;
    // The current specifier. A number that it does not give is -1.
    Width, Precision: Integer;
    LeftAligned: Boolean;
  end;

procedure RejectArgument(const Formatter: TFormatter);
begin
  raise EConvertError.Create('Invalid argument index in format "' + Formatter.Pattern + '"');
end;

function TakeArgument(var Formatter: TFormatter; const Arguments: array of const): TVarRec;
begin
  if Formatter.NextArgument > High(Arguments) then
    RejectArgument(Formatter);
  Result := Arguments[Formatter.NextArgument];
  Inc(Formatter.NextArgument);
end;

function IntegerArgument(const Formatter: TFormatter; const Argument: TVarRec): Int64;
begin
  case Argument.VType of
    vtInteger: Result := Argument.VInteger;
    vtInt64: Result := Argument.VInt64^;
    vtQWord: Result := Int64(Argument.VQWord^);
  else
    RejectArgument(Formatter);
  end;
end;

function UnsignedArgument(const Formatter: TFormatter; const Argument: TVarRec): QWord;
begin
  if Argument.VType = vtInteger then
    Exit(LongWord(Argument.VInteger));
  Result := QWord(IntegerArgument(Formatter, Argument));
end;

function RealArgument(const Formatter: TFormatter; const Argument: TVarRec): Extended;
begin
  case Argument.VType of
    vtExtended: Result := Argument.VExtended^;
    vtCurrency: Result := Argument.VCurrency^;
  else
    RejectArgument(Formatter);
  end;
end;

function TextArgument(const Formatter: TFormatter; const Argument: TVarRec): string;
begin
  case Argument.VType of
    vtChar: Result := Argument.VChar;
    vtString: Result := Argument.VString^;
    vtPChar: Result := Argument.VPChar;
    vtAnsiString: Result := AnsiString(Argument.VAnsiString);
    vtWideChar: Result := Argument.VWideChar;
    vtPWideChar: Result := Argument.VPWideChar;
    vtWideString, vtUnicodeString: Result := UnicodeString(Argument.VUnicodeString);
  else
    RejectArgument(Formatter);
  end;
  if Formatter.Precision >= 0 then
    Result := Copy(Result, 1, Formatter.Precision);
end;

function PointerArgument(const Formatter: TFormatter; const Argument: TVarRec): QWord;
begin
  if Argument.VType <> vtPointer then
    RejectArgument(Formatter);
  Result := QWord(Argument.VPointer);
end;

function Accept(var Formatter: TFormatter; C: Char): Boolean;
begin
  Result := CharAt(Formatter.Pattern, Formatter.Position) = C;
  Inc(Formatter.Position, Ord(Result));
end;

function TakeCount(var Formatter: TFormatter; const Arguments: array of const; Absent: Integer): Integer;
begin
  if Accept(Formatter, '*') then
    Exit(Abs(IntegerArgument(Formatter, TakeArgument(Formatter, Arguments))));
  Result := StrToIntDef(TakeWhile(Formatter.Pattern, Formatter.Position, DecimalDigits), Absent);
end;

// Reads what follows a percent sign, and returns the letter.
function TakeSpecifier(var Formatter: TFormatter; const Arguments: array of const): Char;
begin
  Formatter.Width := TakeCount(Formatter, Arguments, 0);
  if Accept(Formatter, ':') then
  begin
    Formatter.NextArgument := Formatter.Width;
    Formatter.Width := 0;
  end;
  Formatter.LeftAligned := Accept(Formatter, '-');
  Formatter.Width := TakeCount(Formatter, Arguments, Formatter.Width);
  Formatter.Precision := -1;
  if Accept(Formatter, '.') then
    Formatter.Precision := TakeCount(Formatter, Arguments, 0);
  Result := UpCase(CharAt(Formatter.Pattern, Formatter.Position));
  Inc(Formatter.Position);
end;

function SignedText(Value: Int64; Digits: Integer): string;
begin
  Result := IntToStr(Value);
  Insert(StringOfChar('0', Digits + Ord(Value < 0) - Length(Result)), Result, 1 + Ord(Value < 0));
end;

function ArgumentText(const Formatter: TFormatter; Letter: Char; const Argument: TVarRec;
                      const Settings: TFormatSettings): string;
const
  Styles: array[1..5] of TFloatFormat = (ffGeneral, ffExponent, ffFixed, ffNumber, ffCurrency);
var
  Digits: Integer;
begin
  Digits := Formatter.Precision;
  if Letter = 'E' then
    Digits := 3;
  case Letter of
    'D': Result := SignedText(IntegerArgument(Formatter, Argument), Digits);
    'U': Result := PadWithZeros(IntToStr(UnsignedArgument(Formatter, Argument)), Digits);
    'X': Result := IntToHex(UnsignedArgument(Formatter, Argument), Digits);
    'P': Result := IntToHex(PointerArgument(Formatter, Argument));
    'S': Result := TextArgument(Formatter, Argument);
  else
    Result := RealText(RealArgument(Formatter, Argument), rkExtended, Styles[Pos(Letter, 'GEFNM')],
                       Formatter.Precision, Digits, Settings);
  end;
end;

function TakeField(var Formatter: TFormatter; const Arguments: array of const;
                   const Settings: TFormatSettings): string;
var
  Letter: Char;
begin
  Letter := TakeSpecifier(Formatter, Arguments);
  if Letter in ['D'..'G', 'M', 'N', 'P', 'S', 'U', 'X'] then
    Result := ArgumentText(Formatter, Letter, TakeArgument(Formatter, Arguments), Settings)
  else
    Result := BoolToStr(Letter = '%', '%', '');
  if Formatter.LeftAligned then
    Result := Result + StringOfChar(' ', Formatter.Width - Length(Result))
  else
    Result := StringOfChar(' ', Formatter.Width - Length(Result)) + Result;
end;

function Format(const Pattern: string; const Arguments: array of const;
                const Settings: TFormatSettings): string;
var
  Formatter: TFormatter;
begin
  Formatter.Pattern := Pattern;
  Formatter.Position := 1;
  Formatter.NextArgument := 0;
  Result := '';
  while Formatter.Position <= Length(Pattern) do
    if Accept(Formatter, '%') then
      Result := Result + TakeField(Formatter, Arguments, Settings)
    else
      Result := Result + TakeWhile(Pattern, Formatter.Position, [#0..#255] - ['%']);
end;

function Format(const Pattern: string; const Arguments: array of const): string;
begin
  Result := Format(Pattern, Arguments, FormatSettings);
end;

procedure FmtStr(var Dest: string; const Pattern: string; const Arguments: array of const);
begin
  Dest := Format(Pattern, Arguments);
end;

function StrFmt(Dest, Pattern: PChar; const Arguments: array of const): PChar;
begin
  Result := StrPCopy(Dest, Format(StrPas(Pattern), Arguments));
end;

function StrLFmt(Dest: PChar; MaxLength: Cardinal; Pattern: PChar; const Arguments: array of const): PChar;
begin
  Result := StrPLCopy(Dest, Format(StrPas(Pattern), Arguments), MaxLength);
end;
