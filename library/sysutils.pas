// Exceptions, conversions between text and values, dates, and files by name.
unit SysUtils;
{$mode objfpc}{$H+}

interface

type
  Exception = class
  private
    FMessage: string;  // The run-time library reads it, to report an unhandled exception.
    FHelpContext: LongInt;
  public
    ErrorCode: LongInt;
    constructor Create(const Text: string);
    constructor CreateFmt(const Pattern: string; const Arguments: array of const);
    constructor CreateRes(Text: PString);
    constructor CreateResFmt(Pattern: PString; const Arguments: array of const);
    constructor CreateHelp(const Text: string; Context: LongInt);
    constructor CreateFmtHelp(const Pattern: string; const Arguments: array of const; Context: LongInt);
    procedure FreeInstance; override;
    function ToString: string; override;
    property Message: string read FMessage write FMessage;
    property HelpContext: LongInt read FHelpContext write FHelpContext;
  end;
  ExceptClass = class of Exception;

  EAbort = class(Exception);
  EArgumentException = class(Exception);
  EArgumentOutOfRangeException = class(EArgumentException);
  EArgumentNilException = class(EArgumentException);
  EAbstractError = class(Exception);
  EAssertionFailed = class(Exception);
  EConvertError = class(Exception);
  EVariantError = class(Exception);
  EFormatError = class(Exception);
  EInOutError = class(Exception);
  EFileNotFoundException = class(Exception);
  EDirectoryNotFoundException = class(Exception);
  EPathNotFoundException = class(Exception);
  EInvalidCast = class(Exception);
  EIntfCastError = class(Exception);
  EObjectCheck = class(Exception);
  EPropReadOnly = class(Exception);
  EPropWriteOnly = class(Exception);
  ENoConstructException = class(Exception);
  EProgrammerNotFound = class(Exception);
  EInvalidOpException = class(Exception);
  ENotImplemented = class(Exception);
  ENotSupportedException = class(Exception);
  EOSError = class(Exception);
  EHeapMemoryError = class(Exception);
  EInvalidPointer = class(EHeapMemoryError);
  EOutOfMemory = class(EHeapMemoryError);
  EExternal = class(Exception);
  EAccessViolation = class(EExternal);
  EControlC = class(EExternal);
  EStackOverflow = class(EExternal);
  EIntError = class(EExternal);
  EDivByZero = class(EIntError);
  EIntOverflow = class(EIntError);
  ERangeError = class(EIntError);
  EMathError = class(EExternal);
  EInvalidOp = class(EMathError);
  EOverflow = class(EMathError);
  EUnderflow = class(EMathError);
  EZeroDivide = class(EMathError);

  TBytes = array of Byte;
  TStringArray = array of string;
  TCharArray = array of Char;
  TSysCharSet = set of Char;
  TIntegerSet = set of 0..31;
  TFileName = string;
  TProcedure = procedure;
  PByteArray = ^TByteArray;
  TByteArray = array[0..32767] of Byte;
  PWordArray = ^TWordArray;
  TWordArray = array[0..16383] of Word;
  WordRec = packed record
    Lo, Hi: Byte;
  end;
  LongRec = packed record
    case Integer of
      0: (Lo, Hi: Word);
      1: (Bytes: array[0..3] of Byte);
  end;
  Int64Rec = packed record
    case Integer of
      0: (Lo, Hi: Cardinal);
      1: (Words: array[0..3] of Word);
      2: (Bytes: array[0..7] of Byte);
  end;
  TReplaceFlags = set of (rfReplaceAll, rfIgnoreCase);
  TExecuteFlags = set of (ExecInheritsHandles);
  TFloatValue = (fvExtended, fvCurrency, fvSingle, fvReal, fvDouble, fvComp);
  TFloatFormat = (ffGeneral, ffExponent, ffFixed, ffNumber, ffCurrency);
  TMonthNameArray = array[1..12] of string;
  TWeekNameArray = array[1..7] of string;
  TDayTable = array[1..12] of Word;

  TFormatSettings = record
    CurrencyFormat, NegCurrFormat: Byte;
    ThousandSeparator, DecimalSeparator: Char;
    CurrencyDecimals: Byte;
    DateSeparator, TimeSeparator, ListSeparator: Char;
    CurrencyString, ShortDateFormat, LongDateFormat: string;
    TimeAMString, TimePMString, ShortTimeFormat, LongTimeFormat: string;
    ShortMonthNames, LongMonthNames: TMonthNameArray;
    ShortDayNames, LongDayNames: TWeekNameArray;
    TwoDigitYearCenturyWindow: Word;
  end;

  TSystemTime = record
    Year, Month, Day, DayOfWeek, Hour, Minute, Second, MilliSecond: Word;
  end;

  TTimeStamp = record
    Time: LongInt;  // Milliseconds since midnight.
    Date: LongInt;  // 1 is the first of January of the year 1.
  end;

  TSearchRec = record
    Time: LongInt;
    Size: Int64;
    Attr: LongInt;
    Name: string;
    Mode: LongWord;
    // The state of the search.
    FindHandle: Pointer;
    Folder, Mask: string;
    ExcludeAttr: LongInt;
  end;

const
  EmptyStr = '';
  PathDelim = '/';
  DriveDelim = '';
  PathSep = ':';
  MAX_PATH = MaxPathLen;
  SwitchChars = ['-'];
  ConfigExtension = '.cfg';
  HexDisplayPrefix = '$';
  MinCurrency: Currency = -922337203685477.5807;
  MaxCurrency: Currency = 922337203685477.5807;

  HoursPerDay = 24;
  MinsPerHour = 60;
  SecsPerMin = 60;
  MSecsPerSec = 1000;
  MinsPerDay = HoursPerDay * MinsPerHour;
  SecsPerHour = MinsPerHour * SecsPerMin;
  SecsPerDay = MinsPerDay * SecsPerMin;
  MSecsPerDay = SecsPerDay * MSecsPerSec;
  DateDelta = 693594;     // From the day before the year 1 to day 0, which is 30 December 1899.
  UnixDateDelta = 25569;  // From day 0 to 1 January 1970.
  UnixEpoch = 25569.0;
  JulianEpoch = -2415018.5;
  MinDateTime: TDateTime = -693594;
  MaxDateTime: TDateTime = 2958465.99999999;
  MonthDays: array[Boolean] of TDayTable = (
    (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31),
    (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31));

  fmOpenRead = 0;
  fmOpenWrite = 1;
  fmOpenReadWrite = 2;
  fmShareCompat = $00;
  fmShareExclusive = $10;
  fmShareDenyWrite = $20;
  fmShareDenyRead = $30;
  fmShareDenyNone = $40;
  fsFromBeginning = 0;
  fsFromCurrent = 1;
  fsFromEnd = 2;
  feInvalidHandle = THandle(-1);

  faReadOnly = $01;
  faHidden = $02;
  faSysFile = $04;
  faVolumeId = $08;
  faDirectory = $10;
  faArchive = $20;
  faNormal = $80;
  faAnyFile = $1FF;
  faSymLink = $400;

var
  DefaultFormatSettings: TFormatSettings = (
    CurrencyFormat: 1; NegCurrFormat: 5;
    ThousandSeparator: ','; DecimalSeparator: '.';
    CurrencyDecimals: 2;
    DateSeparator: '-'; TimeSeparator: ':'; ListSeparator: ',';
    CurrencyString: '$'; ShortDateFormat: 'd/m/y'; LongDateFormat: 'dd" "mmmm" "yyyy';
    TimeAMString: 'AM'; TimePMString: 'PM'; ShortTimeFormat: 'hh:nn'; LongTimeFormat: 'hh:nn:ss';
    ShortMonthNames: ('Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec');
    LongMonthNames: ('January', 'February', 'March', 'April', 'May', 'June', 'July', 'August',
                     'September', 'October', 'November', 'December');
    ShortDayNames: ('Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat');
    LongDayNames: ('Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday');
    TwoDigitYearCenturyWindow: 50);

  FormatSettings: TFormatSettings absolute DefaultFormatSettings;
  CurrencyFormat: Byte absolute DefaultFormatSettings.CurrencyFormat;
  NegCurrFormat: Byte absolute DefaultFormatSettings.NegCurrFormat;
  ThousandSeparator: Char absolute DefaultFormatSettings.ThousandSeparator;
  DecimalSeparator: Char absolute DefaultFormatSettings.DecimalSeparator;
  CurrencyDecimals: Byte absolute DefaultFormatSettings.CurrencyDecimals;
  DateSeparator: Char absolute DefaultFormatSettings.DateSeparator;
  TimeSeparator: Char absolute DefaultFormatSettings.TimeSeparator;
  ListSeparator: Char absolute DefaultFormatSettings.ListSeparator;
  TimeAMString: string absolute DefaultFormatSettings.TimeAMString;
  TimePMString: string absolute DefaultFormatSettings.TimePMString;
  TwoDigitYearCenturyWindow: Word absolute DefaultFormatSettings.TwoDigitYearCenturyWindow;
  CurrencyString: string absolute DefaultFormatSettings.CurrencyString;
  ShortDateFormat: string absolute DefaultFormatSettings.ShortDateFormat;
  LongDateFormat: string absolute DefaultFormatSettings.LongDateFormat;
  ShortTimeFormat: string absolute DefaultFormatSettings.ShortTimeFormat;
  LongTimeFormat: string absolute DefaultFormatSettings.LongTimeFormat;
  ShortMonthNames: TMonthNameArray absolute DefaultFormatSettings.ShortMonthNames;
  LongMonthNames: TMonthNameArray absolute DefaultFormatSettings.LongMonthNames;
  ShortDayNames: TWeekNameArray absolute DefaultFormatSettings.ShortDayNames;
  LongDayNames: TWeekNameArray absolute DefaultFormatSettings.LongDayNames;

  // The words for truth values, of which the first is written. While empty, they are True and False.
  TrueBoolStrs, FalseBoolStrs: array of string;

// sysutils_text.inc
function UpperCase(const S: string): string;
function LowerCase(const S: string): string; overload;
function AnsiUpperCase(const S: string): string;
function AnsiLowerCase(const S: string): string;
function CompareStr(const S1, S2: string): Integer;
function CompareText(const S1, S2: string): Integer;
function AnsiCompareStr(const S1, S2: string): Integer;
function AnsiCompareText(const S1, S2: string): Integer;
function SameStr(const S1, S2: string): Boolean;
function SameText(const S1, S2: string): Boolean;
function AnsiSameStr(const S1, S2: string): Boolean;
function AnsiSameText(const S1, S2: string): Boolean;
function AnsiPos(const Part, S: string): SizeInt;
function TrimLeft(const S: string): string;
function TrimRight(const S: string): string;
function Trim(const S: string): string;
function LeftStr(const S: string; Count: Integer): string;
function RightStr(const S: string; Count: Integer): string;
procedure AppendStr(var Dest: string; const S: string);
function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags): string;
function StringReplace(const S, OldPattern, NewPattern: string; Flags: TReplaceFlags;
                       out Count: Integer): string;
function AnsiQuotedStr(const S: string; Quote: Char): string;
function QuotedStr(const S: string): string;
function AnsiDequotedStr(const S: string; Quote: Char): string;
function CharInSet(C: Char; const Chars: TSysCharSet): Boolean;
function IsDelimiter(const Delimiters, S: string; Index: SizeInt): Boolean;
function LastDelimiter(const Delimiters, S: string): SizeInt;
function IsValidIdent(const Ident: string; AllowsDots: Boolean = False; IsStrict: Boolean = False): Boolean;

// sysutils_pchar.inc
function StrLen(Source: PChar): SizeInt;
function StrEnd(Source: PChar): PChar;
function StrMove(Dest, Source: PChar; Count: SizeInt): PChar;
function StrLCopy(Dest, Source: PChar; MaxLength: SizeInt): PChar;
function StrCopy(Dest, Source: PChar): PChar;
function StrECopy(Dest, Source: PChar): PChar;
function StrPCopy(Dest: PChar; const Source: string): PChar;
function StrLCat(Dest, Source: PChar; MaxLength: SizeInt): PChar;
function StrCat(Dest, Source: PChar): PChar;
function StrComp(S1, S2: PChar): SizeInt;
function StrIComp(S1, S2: PChar): SizeInt;
function StrLComp(S1, S2: PChar; MaxLength: SizeInt): SizeInt;
function StrLIComp(S1, S2: PChar; MaxLength: SizeInt): SizeInt;
function StrScan(Source: PChar; C: Char): PChar;
function StrRScan(Source: PChar; C: Char): PChar;
function StrPos(Source, Part: PChar): PChar;
function StrUpper(Source: PChar): PChar;
function StrLower(Source: PChar): PChar;
function StrAlloc(Size: SizeInt): PChar;
function StrNew(Source: PChar): PChar;
procedure StrDispose(Source: PChar);
function StrPas(Source: PChar): string;
function StrPLCopy(Dest: PChar; const Source: string; MaxLength: SizeInt): PChar;
function StrBufSize(Source: PChar): Cardinal;
function CompareMem(P1, P2: Pointer; Count: SizeInt): Boolean;
function BytesOf(const S: string): TBytes;
function CompareMemRange(P1, P2: Pointer; Count: SizeInt): Integer;
function AnsiStrComp(S1, S2: PChar): Integer;
function AnsiStrIComp(S1, S2: PChar): Integer;
function AnsiStrLComp(S1, S2: PChar; MaxLength: SizeInt): Integer;
function AnsiStrLIComp(S1, S2: PChar; MaxLength: SizeInt): Integer;
function AnsiStrUpper(Source: PChar): PChar;
function AnsiStrLower(Source: PChar): PChar;
function AnsiStrPos(Source, Part: PChar): PChar;
function AnsiStrScan(Source: PChar; C: Char): PChar;
function AnsiStrRScan(Source: PChar; C: Char): PChar;
function AnsiExtractQuotedStr(var Source: PChar; Quote: Char): string;
function StringOf(const Bytes: TBytes): string;
function NewStr(const S: string): PString;
procedure DisposeStr(S: PString);

// sysutils_conversions.inc
function IntToStr(Value: LongInt): string;
function IntToStr(Value: Int64): string;
function IntToStr(Value: QWord): string;
function UIntToStr(Value: QWord): string;
function IntToHex(Value: QWord; Digits: Integer): string;
function IntToHex(Value: Int64; Digits: Integer): string;
function IntToHex(Value: LongInt; Digits: Integer): string;
function IntToHex(Value: ShortInt): string;
function IntToHex(Value: Byte): string;
function IntToHex(Value: SmallInt): string;
function IntToHex(Value: Word): string;
function IntToHex(Value: LongInt): string;
function IntToHex(Value: LongWord): string;
function IntToHex(Value: Int64): string;
function IntToHex(Value: QWord): string;
function TryStrToInt(const S: string; out Value: LongInt): Boolean;
function StrToInt(const S: string): LongInt;
function StrToIntDef(const S: string; Fallback: LongInt): LongInt;
function TryStrToInt64(const S: string; out Value: Int64): Boolean;
function StrToInt64(const S: string): Int64;
function StrToInt64Def(const S: string; Fallback: Int64): Int64;
function TryStrToQWord(const S: string; out Value: QWord): Boolean;
function StrToQWord(const S: string): QWord;
function StrToQWordDef(const S: string; Fallback: QWord): QWord;
function TryStrToDWord(const S: string; out Value: LongWord): Boolean;
function StrToDWord(const S: string): LongWord;
function StrToDWordDef(const S: string; Fallback: LongWord): LongWord;
function BoolToStr(Value: Boolean; const TrueText, FalseText: string): string;
function BoolToStr(Value: Boolean; UseWords: Boolean = False): string;
function TryStrToBool(const S: string; out Value: Boolean): Boolean;
function StrToBool(const S: string): Boolean;
function StrToBoolDef(const S: string; Fallback: Boolean): Boolean;
function TryStrToUInt(const S: string; out Value: LongWord): Boolean;
function StrToUInt(const S: string): LongWord;
function StrToUIntDef(const S: string; Fallback: LongWord): LongWord;
function TryStrToUInt64(const S: string; out Value: QWord): Boolean;
function StrToUInt64(const S: string): QWord;
function StrToUInt64Def(const S: string; Fallback: QWord): QWord;
function BCDToInt(Value: Integer): Integer;

// sysutils_real_conversions.inc
function FloatToStr(Value: Single): string;
function FloatToStr(Value: Single; const Settings: TFormatSettings): string;
function FloatToStrF(Value: Single; Style: TFloatFormat; Precision, Digits: Integer): string;
function FloatToStrF(Value: Single; Style: TFloatFormat; Precision, Digits: Integer;
                     const Settings: TFormatSettings): string;
function FloatToStr(Value: Double): string;
function FloatToStr(Value: Double; const Settings: TFormatSettings): string;
function FloatToStrF(Value: Double; Style: TFloatFormat; Precision, Digits: Integer): string;
function FloatToStrF(Value: Double; Style: TFloatFormat; Precision, Digits: Integer;
                     const Settings: TFormatSettings): string;
function FloatToStr(Value: Extended): string;
function FloatToStr(Value: Extended; const Settings: TFormatSettings): string;
function FloatToStrF(Value: Extended; Style: TFloatFormat; Precision, Digits: Integer): string;
function FloatToStrF(Value: Extended; Style: TFloatFormat; Precision, Digits: Integer;
                     const Settings: TFormatSettings): string;
function FloatToStr(Value: Currency): string;
function FloatToStrF(Value: Currency; Style: TFloatFormat; Precision, Digits: Integer): string;
function FloatToStr(Value: Int64): string;
function FloatToStrF(Value: Int64; Style: TFloatFormat; Precision, Digits: Integer): string;
function CurrToStr(Value: Currency): string;
function CurrToStrF(Value: Currency; Style: TFloatFormat; Digits: Integer): string;
function TryStrToFloat(const S: string; out Value: Extended; const Settings: TFormatSettings): Boolean;
function TryStrToFloat(const S: string; out Value: Extended): Boolean;
function TryStrToFloat(const S: string; out Value: Double): Boolean;
function TryStrToFloat(const S: string; out Value: Double; const Settings: TFormatSettings): Boolean;
function TryStrToFloat(const S: string; out Value: Single): Boolean;
function TryStrToCurr(const S: string; out Value: Currency): Boolean;
function StrToFloat(const S: string; const Settings: TFormatSettings): Extended;
function StrToFloat(const S: string): Extended;
function StrToFloatDef(const S: string; Fallback: Extended): Extended;
function StrToCurr(const S: string): Currency;
function StrToCurrDef(const S: string; Fallback: Currency): Currency;
function StrToFloatDef(const S: string; Fallback: Extended; const Settings: TFormatSettings): Extended;
function FloatToStr(Value: Currency; const Settings: TFormatSettings): string;
function FloatToStr(Value: Int64; const Settings: TFormatSettings): string;
function FloatToStrF(Value: Currency; Style: TFloatFormat; Precision, Digits: Integer;
                     const Settings: TFormatSettings): string;
function FloatToStrF(Value: Int64; Style: TFloatFormat; Precision, Digits: Integer;
                     const Settings: TFormatSettings): string;
function CurrToStr(Value: Currency; const Settings: TFormatSettings): string;
function CurrToStrF(Value: Currency; Style: TFloatFormat; Digits: Integer;
                    const Settings: TFormatSettings): string;
function TryStrToFloat(const S: string; out Value: Single; const Settings: TFormatSettings): Boolean;
function TryStrToCurr(const S: string; out Value: Currency; const Settings: TFormatSettings): Boolean;
function StrToCurr(const S: string; const Settings: TFormatSettings): Currency;
function StrToCurrDef(const S: string; Fallback: Currency; const Settings: TFormatSettings): Currency;
function TryFloatToCurr(Value: Extended; var Amount: Currency): Boolean;
function FloatToCurr(Value: Extended): Currency;
function TextToFloat(Source: PChar; out Value: Extended): Boolean;
function TextToFloat(Source: PChar; out Value; Kind: TFloatValue): Boolean;
function FloatToText(Dest: PChar; Value: Extended; Style: TFloatFormat; Precision, Digits: Integer): Integer;

// sysutils_pictures.inc
function FormatFloat(const Picture: string; Value: Extended; const Settings: TFormatSettings): string;
function FormatFloat(const Picture: string; Value: Extended): string;
function FormatCurr(const Picture: string; Value: Currency): string;
function FormatCurr(const Picture: string; Value: Currency; const Settings: TFormatSettings): string;

// sysutils_format.inc
function Format(const Pattern: string; const Arguments: array of const;
                const Settings: TFormatSettings): string;
function Format(const Pattern: string; const Arguments: array of const): string;
procedure FmtStr(var Dest: string; const Pattern: string; const Arguments: array of const);
function StrFmt(Dest, Pattern: PChar; const Arguments: array of const): PChar;
function StrLFmt(Dest: PChar; MaxLength: Cardinal; Pattern: PChar; const Arguments: array of const): PChar;

// sysutils_calendar.inc
function IsLeapYear(Year: Word): Boolean;
function TryEncodeDate(Year, Month, Day: Word; out Value: TDateTime): Boolean;
function TryEncodeTime(Hour, Minute, Second, MilliSecond: Word; out Value: TDateTime): Boolean;
function EncodeDate(Year, Month, Day: Word): TDateTime;
function EncodeTime(Hour, Minute, Second, MilliSecond: Word): TDateTime;
function ComposeDateTime(Day, TimeOfDay: TDateTime): TDateTime;
function DateTimeToTimeStamp(Value: TDateTime): TTimeStamp;
function TimeStampToDateTime(const Stamp: TTimeStamp): TDateTime;
function TimeStampToMSecs(const Stamp: TTimeStamp): Comp;
procedure DecodeDate(Value: TDateTime; out Year, Month, Day: Word);
procedure DecodeTime(Value: TDateTime; out Hour, Minute, Second, MilliSecond: Word);
function DayOfWeek(Value: TDateTime): Integer;
procedure DateTimeToSystemTime(Value: TDateTime; out Parts: TSystemTime);
function SystemTimeToDateTime(const Parts: TSystemTime): TDateTime;
function IncMonth(Value: TDateTime; Count: Integer = 1): TDateTime;
function FileDateToDateTime(FileDate: Int64): TDateTime;
function Now: TDateTime;
function Date: TDateTime;
function Time: TDateTime;
procedure GetLocalTime(out Parts: TSystemTime);
function CurrentYear: Word;
function GetTickCount64: QWord;
function GetTickCount: LongWord;
function MSecsToTimeStamp(MilliSeconds: Comp): TTimeStamp;
function DecodeDateFully(Value: TDateTime; out Year, Month, Day, Weekday: Word): Boolean;
procedure IncAMonth(var Year, Month, Day: Word; Count: Integer = 1);
procedure ReplaceDate(var Value: TDateTime; NewDate: TDateTime);
procedure ReplaceTime(var Value: TDateTime; NewTime: TDateTime);
function FloatToDateTime(Value: Extended): TDateTime;
function GetLocalTimeOffset: Integer;
function DateTimeToFileDate(Value: TDateTime): LongInt;

// sysutils_date_text.inc
function FormatDateTime(const Pattern: string; Value: TDateTime; const Settings: TFormatSettings): string;
function FormatDateTime(const Pattern: string; Value: TDateTime): string;
procedure DateTimeToString(out Dest: string; const Pattern: string; Value: TDateTime);
function DateToStr(Value: TDateTime): string;
function TimeToStr(Value: TDateTime): string;
function DateTimeToStr(Value: TDateTime): string;
function DateToStr(Value: TDateTime; const Settings: TFormatSettings): string;
function TimeToStr(Value: TDateTime; const Settings: TFormatSettings): string;
function DateTimeToStr(Value: TDateTime; const Settings: TFormatSettings): string;

// sysutils_date_parsing.inc
function TryStrToDate(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean;
function StrToDate(const S: string; const Settings: TFormatSettings): TDateTime;
function TryStrToTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean;
function StrToTime(const S: string; const Settings: TFormatSettings): TDateTime;
function TryStrToDateTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean;
function StrToDateTime(const S: string; const Settings: TFormatSettings): TDateTime;
function TryStrToDate(const S: string; out Value: TDateTime): Boolean;
function StrToDate(const S: string): TDateTime;
function TryStrToTime(const S: string; out Value: TDateTime): Boolean;
function StrToTime(const S: string): TDateTime;
function TryStrToDateTime(const S: string; out Value: TDateTime): Boolean;
function StrToDateTime(const S: string): TDateTime;
function StrToDateDef(const S: string; Fallback: TDateTime): TDateTime;
function StrToTimeDef(const S: string; Fallback: TDateTime): TDateTime;
function StrToDateTimeDef(const S: string; Fallback: TDateTime): TDateTime;
function StrToDate(const S: string; Separator: Char): TDateTime;
function StrToDate(const S, Pattern: string; Separator: Char = #0): TDateTime;
function TryStrToDate(const S: string; out Value: TDateTime; Separator: Char): Boolean;
function TryStrToDate(const S: string; out Value: TDateTime; const Pattern: string;
                      Separator: Char = #0): Boolean;
function StrToTime(const S: string; Separator: Char): TDateTime;
function TryStrToTime(const S: string; out Value: TDateTime; Separator: Char): Boolean;
function StrToDateTimeDef(const S: string; Fallback: TDateTime; const Settings: TFormatSettings): TDateTime;

// sysutils_paths.inc
function ExtractFilePath(const FileName: string): string;
function ExtractFileName(const FileName: string): string;
function ExtractFileDir(const FileName: string): string;
function ExtractFileExt(const FileName: string): string;
function ChangeFileExt(const FileName, Extension: string): string;
function ExcludeTrailingPathDelimiter(const Path: string): string;
function IncludeTrailingPathDelimiter(const Path: string): string;
function ExpandFileName(const FileName: string): string;
function ExtractFileDrive(const FileName: string): string;
function ExcludeLeadingPathDelimiter(const Path: string): string;
function IncludeLeadingPathDelimiter(const Path: string): string;
function IncludeTrailingBackslash(const Path: string): string;
function ExcludeTrailingBackslash(const Path: string): string;
function SetDirSeparators(const FileName: string): string;
function ConcatPaths(const Paths: array of string): string;
procedure DoDirSeparators(var FileName: string);
function IsPathDelimiter(const Path: string; Index: Integer): Boolean;
function ExpandUNCFileName(const FileName: string): string;
function ExtractShortPathName(const FileName: string): string;
function AnsiCompareFileName(const A, B: string): Integer;
function SameFileName(const A, B: string): Boolean;
function ExtractRelativePath(const Base, Target: string): string;

// sysutils_files.inc
function FileExists(const FileName: string; FollowsLink: Boolean = True): Boolean;
function DirectoryExists(const Path: string; FollowsLink: Boolean = True): Boolean;
function FileAge(const FileName: string): LongInt;
function DeleteFile(const FileName: string): Boolean;
function RenameFile(const OldName, NewName: string): Boolean;
function CreateDir(const Path: string): Boolean;
function RemoveDir(const Path: string): Boolean;
function SetCurrentDir(const Path: string): Boolean;
function GetCurrentDir: string;
function ForceDirectories(const Path: string): Boolean;
function FindNext(var Search: TSearchRec): LongInt;
procedure FindClose(var Search: TSearchRec);
function FindFirst(const Path: string; Attr: LongInt; out Search: TSearchRec): LongInt;
function FileGetAttr(const FileName: string): LongInt;
function FileSetAttr(const FileName: string; Attr: LongInt): LongInt;
function FileIsReadOnly(const FileName: string): Boolean;
function FileAge(const FileName: string; out Modified: TDateTime; FollowsLink: Boolean = True): Boolean;
function FileSetDate(const FileName: string; FileDate: Int64): LongInt;
function FileGetSymLinkTarget(const FileName: string; out Target: string): Boolean;
function DiskFree(Drive: Byte): Int64;
function DiskSize(Drive: Byte): Int64;

// sysutils_process.inc
function GetEnvironmentVariable(const Name: string): string;
function GetUserDir: string;
function GetTempDir: string;
function GetTempDir(Global: Boolean): string;
function GetTempFileName(const Folder: string = ''; const Prefix: string = ''): string;
function ApplicationName: string;
procedure Beep;
procedure Sleep(MilliSeconds: Cardinal);
procedure Abort;
procedure FreeAndNil(var Instance);
function Supports(const Given: IInterface; const Iid: TGuid; out Found): Boolean; overload;
function Supports(const Given: IInterface; const Iid: TGuid): Boolean; overload;
function Supports(const Given: IInterface; const Wanted: TClass; out Found): Boolean; overload;
function Supports(const Given: IInterface; const Wanted: TClass): Boolean; overload;
function Supports(const Instance: TObject; const Iid: TGuid; out Found): Boolean; overload;
function Supports(const Instance: TObject; const Iid: TGuid): Boolean; overload;
function Supports(const Instance: TObject; const Identifier: ShortString; out Found): Boolean; overload;
function Supports(const Instance: TObject; const Identifier: ShortString): Boolean; overload;
function Supports(const Kind: TClass; const Iid: TGuid): Boolean; overload;
function Supports(const Kind: TClass; const Identifier: ShortString): Boolean; overload;
function GetEnvironmentVariableCount: Integer;
function GetEnvironmentString(Index: Integer): string;
function FindCmdLineSwitch(const Switch: string; const Prefixes: TSysCharSet; IgnoresCase: Boolean): Boolean;
function FindCmdLineSwitch(const Switch: string; IgnoresCase: Boolean = False): Boolean;
function GetAppConfigDir(IsGlobal: Boolean): string;
function GetAppConfigFile(IsGlobal: Boolean; HasOwnFolder: Boolean = False): string;
procedure FreeMemAndNil(var Block);

// sysutils_errors.inc
function GetLastOSError: Integer;
function SysErrorMessage(Code: Integer): string;
procedure RaiseLastOSError(Code: Integer);
procedure RaiseLastOSError;
procedure CheckOSError(Code: Integer);
procedure OutOfMemoryError;

// sysutils_handles.inc
function FileOpen(const FileName: string; Mode: Integer): THandle;
function FileCreate(const FileName: string; Rights: Integer = &666): THandle;
function FileCreate(const FileName: string; ShareMode, Rights: Integer): THandle;
procedure FileClose(Handle: THandle);
function FileRead(Handle: THandle; out Buffer; Count: LongInt): LongInt;
function FileWrite(Handle: THandle; const Buffer; Count: LongInt): LongInt;
function FileSeek(Handle: THandle; Offset: Int64; Origin: LongInt): Int64;
function FileTruncate(Handle: THandle; Size: Int64): Boolean;
function FileFlush(Handle: THandle): Boolean;
function FileGetDate(Handle: THandle): LongInt;
function GetFileAsString(const FileName: string): string;
function GetFileContents(const FileName: string): TBytes;

// sysutils_programs.inc
function FileSearch(const Name, Folders: string; TriesCurrentFolder: Boolean = True): string;
function ExeSearch(const Name: string; const Folders: string = ''): string;
function ExecuteProcess(const Path: string; const Arguments: array of string;
                        Flags: TExecuteFlags = []): Integer;
function ExecuteProcess(const Path, CommandLine: string; Flags: TExecuteFlags = []): Integer;

// sysutils_lines.inc
function AdjustLineBreaks(const S: string; Style: TTextLineBreakStyle = tlbsLF): string;
function WrapText(const Line, LineBreak: string; const BreakChars: TSysCharSet; Width: Integer): string;
function WrapText(const Line: string; Width: Integer): string;

// sysutils_scanning.inc
function SScanf(const S, Pattern: string; const Targets: array of Pointer): Integer;

// sysutils_guids.inc
function CreateGUID(out Guid: TGuid): Integer;
function GUIDToString(const Guid: TGuid): string;
function TryStringToGUID(const S: string; out Guid: TGuid): Boolean;
function StringToGUID(const S: string): TGuid;
function IsEqualGUID(const A, B: TGuid): Boolean;

implementation

{$I sysutils/text.inc}
{$I sysutils/pchar.inc}
{$I sysutils/conversions.inc}
{$I sysutils/reals.inc}
{$I sysutils/real_conversions.inc}
{$I sysutils/pictures.inc}
{$I sysutils/format.inc}
{$I sysutils/calendar.inc}
{$I sysutils/date_text.inc}
{$I sysutils/date_parsing.inc}
{$I sysutils/paths.inc}
{$I sysutils/files.inc}
{$I sysutils/process.inc}
{$I sysutils/errors.inc}
{$I sysutils/exceptions.inc}
{$I sysutils/supports.inc}
{$I sysutils/handles.inc}
{$I sysutils/programs.inc}
{$I sysutils/lines.inc}
{$I sysutils/scanning.inc}
{$I sysutils/guids.inc}

end.
