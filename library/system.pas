{ What every Free Pascal program can use, beyond that which the compiler itself provides.
  runtime/system.h declares the externals. }
{$mode objfpc}{$H+}
unit System;

interface

const
  MaxSmallint = 32767;
  MaxLongint = 2147483647;
  MaxSIntValue = High(Int64);
  MaxUIntValue = High(QWord);
  MaxExitCode = 255;
  IsConsole = True;
  IsLibrary = False;
  LineEnding = #10;
  sLineBreak = LineEnding;
  DirectorySeparator = '/';
  DriveSeparator = '';
  ExtensionSeparator = '.';
  PathSeparator = ':';
  AllFilesMask = '*';
  SharedSuffix = 'so';
  AllowDirectorySeparators = ['/', '\'];
  AllowDriveSeparators = [];
  FileNameCaseSensitive = True;
  FileNameCasePreserving = True;
  LFNSupport = True;
  MaxPathLen = 4096;
  StdInputHandle = 0;
  StdOutputHandle = 1;
  StdErrorHandle = 2;
  UnusedHandle = -1;

  { The modes in a TextRec or FileRec. }
  fmClosed = $D7B0;
  fmInput = $D7B1;
  fmOutput = $D7B2;
  fmInOut = $D7B3;
  fmAppend = $D7B4;
  TextRecNameLength = 256;
  FileRecNameLength = 256;
  TextRecBufSize = 256;

  { The kinds of item in an `array of const`. }
  vtInteger = 0;
  vtBoolean = 1;
  vtChar = 2;
  vtExtended = 3;
  vtString = 4;
  vtPointer = 5;
  vtPChar = 6;
  vtObject = 7;
  vtClass = 8;
  vtWideChar = 9;
  vtPWideChar = 10;
  vtAnsiString = 11;
  vtCurrency = 12;
  vtVariant = 13;
  vtInterface = 14;
  vtWideString = 15;
  vtInt64 = 16;
  vtQWord = 17;
  vtUnicodeString = 18;

type
  Int8 = Shortint;
  Int16 = Smallint;
  Int32 = Longint;
  UInt8 = Byte;
  UInt16 = Word;
  UInt32 = Cardinal;
  UInt64 = QWord;
  DWord = Cardinal;
  SizeInt = Int64;
  SizeUInt = QWord;
  PtrInt = Int64;
  PtrUInt = QWord;
  NativeInt = Int64;
  NativeUInt = QWord;
  IntPtr = Int64;
  UIntPtr = QWord;
  ValSInt = Int64;
  ValUInt = QWord;
  ALUSInt = Int64;
  ALUUInt = QWord;
  CodePtrInt = Int64;
  CodePtrUInt = QWord;
  THandle = Longint;
  HResult = Longint;
  TError = Longint;
  ValReal = Extended;
  TDateTime = Double;
  TDate = TDateTime;
  TTime = TDateTime;
  AnsiChar = Char;
  TAnsiChar = Char;
  UTF8Char = Char;
  PAnsiChar = PChar;
  PUTF8Char = PChar;
  RawByteString = AnsiString;
  UTF8String = AnsiString;
  TextFile = Text;
  TypedFile = file;
  TTextLineBreakStyle = (tlbsLF, tlbsCRLF, tlbsCR);
  CodePointer = Pointer;
  TProcedure = procedure;
  TBoundArray = array of SizeInt;
  generic TArray<T> = array of T;

  IntegerArray = array[0..$EFFFFFF] of Longint;
  PIntegerArray = ^IntegerArray;
  PointerArray = array[0..$7FFFFFE] of Pointer;
  PPointerArray = ^PointerArray;
  TPCharArray = array[0..$FFFFFFE] of PChar;
  PPCharArray = ^TPCharArray;

  PShortint = ^Shortint;
  PSmallint = ^Smallint;
  PLongint = ^Longint;
  PInt64 = ^Int64;
  PByte = ^Byte;
  PWord = ^Word;
  PLongWord = ^LongWord;
  PCardinal = ^Cardinal;
  PDWord = ^DWord;
  PQWord = ^QWord;
  PSizeInt = ^SizeInt;
  PPtrInt = ^PtrInt;
  PPtrUInt = ^PtrUInt;
  PNativeInt = ^NativeInt;
  PNativeUInt = ^NativeUInt;
  PSingle = ^Single;
  PDouble = ^Double;
  PExtended = ^Extended;
  PCurrency = ^Currency;
  PDateTime = ^TDateTime;
  PBoolean = ^Boolean;
  PPointer = ^Pointer;
  PPChar = ^PChar;
  PShortString = ^ShortString;
  PAnsiString = ^AnsiString;
  PText = ^Text;
  PInteger = ^Longint;
  PString = PAnsiString;
  PInt8 = PShortint;
  PInt16 = PSmallint;
  PInt32 = PLongint;
  PUInt8 = PByte;
  PUInt16 = PWord;
  PUInt32 = PCardinal;
  PUInt64 = PQWord;
  PIntPtr = PPtrInt;
  PUIntPtr = PPtrUInt;
  PSizeUInt = ^SizeUInt;
  PComp = ^Comp;
  PDate = PDateTime;
  PError = ^TError;
  PByteBool = ^ByteBool;
  PWordBool = ^WordBool;
  PLongBool = ^LongBool;
  PCodePointer = PPointer;
  PRawByteString = PAnsiString;
  PUTF8String = PAnsiString;
  PWideChar = ^WideChar;
  PPAnsiChar = PPChar;
  PPByte = ^PByte;
  PPLongint = ^PLongint;
  PPDouble = ^PDouble;
  PPPointer = ^PPointer;
  PPCodePointer = PPPointer;
  PPPChar = ^PPChar;
  PPPAnsiChar = PPPChar;

{$I system/object_types.inc}

type
  TTypeKind = (tkUnknown, tkInteger, tkChar, tkEnumeration, tkFloat, tkSet, tkMethod, tkSString, tkLString,
    tkAString, tkWString, tkVariant, tkArray, tkRecord, tkInterface, tkClass, tkObject, tkWChar, tkBool, tkInt64,
    tkQWord, tkDynArray, tkInterfaceRaw, tkProcVar, tkUString, tkUChar, tkHelper, tkFile, tkClassRef, tkPointer);

type
  PVarRec = ^TVarRec;
  TVarRec = record
    case VType: SizeInt of
      vtInteger: (VInteger: Longint);
      vtBoolean: (VBoolean: Boolean);
      vtChar: (VChar: Char);
      vtExtended: (VExtended: PExtended);
      vtString: (VString: PShortString);
      vtPointer: (VPointer: Pointer);
      vtPChar: (VPChar: PChar);
      vtObject: (VObject: TObject);
      vtClass: (VClass: TClass);
      vtInterface: (VInterface: Pointer);
      vtAnsiString: (VAnsiString: Pointer);
      vtVariant: (VVariant: Pointer);
      vtCurrency: (VCurrency: PCurrency);
      vtWideChar: (VWideChar: WideChar);
      vtPWideChar: (VPWideChar: PWideChar);
      vtWideString: (VWideString: Pointer);
      vtUnicodeString: (VUnicodeString: Pointer);
      vtInt64: (VInt64: PInt64);
      vtQWord: (VQWord: PQWord);
  end;

  { The bits of reals. }
  TSingleRec = packed record
    case Byte of
      0: (Bytes: array[0..3] of Byte);
      1: (Words: array[0..1] of Word);
      2: (Data: DWord);
      3: (Value: Single);
  end;
  TDoubleRec = packed record
    case Byte of
      0: (Bytes: array[0..7] of Byte);
      1: (Words: array[0..3] of Word);
      2: (Data: QWord);
      3: (Value: Double);
  end;
  TExtended80Rec = packed record
    case Byte of
      0: (Bytes: array[0..9] of Byte);
      1: (Words: array[0..4] of Word);
      2: (Frac: QWord; _Exp: Word);
      3: (Value: Extended);
  end;

  THeapStatus = record
    TotalAddrSpace, TotalUncommitted, TotalCommitted, TotalAllocated, TotalFree: Cardinal;
    FreeSmall, FreeBig, Unused, Overhead, HeapErrorCode: Cardinal;
  end;
  TFPCHeapStatus = record
    MaxHeapSize, MaxHeapUsed, CurrHeapSize, CurrHeapUsed, CurrHeapFree: PtrUInt;
  end;

  TRuntimeError = (reNone, reOutOfMemory, reInvalidPtr, reDivByZero, reRangeError, reIntOverflow, reInvalidOp,
    reZeroDivide, reOverflow, reUnderflow, reInvalidCast, reAccessViolation, rePrivInstruction,
    reControlBreak, reStackOverflow, reVarTypeCast, reVarInvalidOp, reVarDispatch, reVarArrayCreate,
    reVarNotArray, reVarArrayBounds, reAssertionFailed, reExternalException, reIntfCastError,
    reSafeCallError, reQuit, reCodesetConversion, reNoDynLibsSupport, reThreadError);
  TErrorProc = procedure(status: Longint; address: CodePointer; frame: Pointer);
  TAssertErrorProc = procedure(const message, fileName: ShortString; line: Longint; address: Pointer);

  PJmp_buf = ^jmp_buf;
  jmp_buf = record
    State: array[0..31] of QWord;
  end;

  { These two must agree with runtime/io/file_record.h. }
  TLineEndStr = string[3];
  TextBuf = array[0..TextRecBufSize - 1] of Char;
  TTextBuf = TextBuf;
  TextRec = record
    Handle: THandle;
    Mode: Longint;
    BufSize, _Private, BufPos, BufEnd: SizeInt;
    BufPtr: ^TextBuf;
    OpenFunc, InOutFunc, FlushFunc, CloseFunc: CodePointer;
    UserData: array[1..32] of Byte;
    Name: array[0..TextRecNameLength - 1] of Char;
    LineEnd: TLineEndStr;
    Buffer: TextBuf;
  end;
  TTextRec = TextRec;
  FileRec = record
    Handle: THandle;
    Mode: Longint;
    RecSize: SizeInt;
    _Private: array[1..64] of Byte;
    UserData: array[1..32] of Byte;
    Name: array[0..FileRecNameLength - 1] of Char;
  end;
  TFileRec = FileRec;

const
  RuntimeErrorExitCodes: array[TRuntimeError] of Byte = (0, 203, 204, 200, 201, 215, 207, 200, 205, 206,
    219, 216, 218, 217, 202, 220, 221, 222, 223, 224, 225, 227, 212, 228, 229, 233, 234, 235, 236);

var
  ExitCode: Longint; external name 'pas_exit_code';
  ExitProc: CodePointer; external name 'pas_hook_exit';
  ErrorCode: Word; external name 'pas_error_code';
  ErrorAddr: CodePointer; external name 'pas_error_address';
  ErrorProc: TErrorProc; external name 'pas_hook_error';
  AssertErrorProc: TAssertErrorProc; external name 'pas_hook_assert';
  InOutRes: Word; external name 'pas_in_out_result';
  argc: Longint; external name 'pas_argument_count';
  argv: PPChar; external name 'pas_arguments';
  envp: PPChar; external name 'pas_environment';
  RandSeed: Cardinal; external name 'pas_rand_seed';
  FileMode: Byte; external name 'pas_file_mode';
  DefaultTextLineBreakStyle: TTextLineBreakStyle; external name 'pas_line_break_style';
  ReturnNilIfGrowHeapFails: Boolean; external name 'pas_nil_if_heap_is_full';
  StdOut: Text; external name 'pas_standard_output';
  StdErr: Text; external name 'pas_error';
  ErrOutput: Text; external name 'pas_error_output';

{ The process }
procedure Halt(status: Longint = 0); external name 'pas_halt';
procedure RunError(status: Word = 0);
procedure Error(kind: TRuntimeError);
procedure AddExitProc(routine: TProcedure); external name 'pas_hook_add_exit';
procedure LongJmp(var s: jmp_buf; value: Longint); external name 'pas_long_jump';
function ParamCount: Longint; external name 'pas_parameter_count';
function ParamStr(index: Longint): TextSpan; external name 'pas_parameter';
function GetProcessID: SizeUInt; external name 'pas_process_id';
function GetCPUCount: LongWord; external name 'pas_processor_count';

{ Strings }
function Pos(const part, s: TextSpan; from: SizeInt = 1): SizeInt; external name 'pas_position';
function UpCase(c: Char): Char;
function UpCase(const s: TextSpan): AnsiString; external name 'pas_to_upper';
function LowerCase(c: Char): Char;
function LowerCase(const s: TextSpan): AnsiString; external name 'pas_to_lower';
function StringOfChar(c: Char; count: SizeInt): AnsiString;
function Space(count: Byte): ShortString;
procedure SetString(var s: AnsiString; source: PChar; count: SizeInt);
procedure SetString(var s: ShortString; source: PChar; count: SizeInt);
procedure UniqueString(var s: AnsiString); external name 'pas_unique';
function StrLen(s: PChar): SizeInt;
function StrPas(s: PChar): ShortString;
function HexStr(value: Longint; count: Byte): ShortString;
function HexStr(value: Int64; count: Byte): ShortString;
function HexStr(value: QWord; count: Byte): ShortString;
function OctStr(value: Longint; count: Byte): ShortString;
function OctStr(value: Int64; count: Byte): ShortString;
function OctStr(value: QWord; count: Byte): ShortString;
function BinStr(value: Longint; count: Byte): ShortString;
function BinStr(value: Int64; count: Byte): ShortString;
function BinStr(value: QWord; count: Byte): ShortString;
function HexStr(address: Pointer): ShortString;
function ShortCompareText(const left, right: ShortString): SizeInt;
function StringRefCount(const s: AnsiString): SizeInt;
function StringElementSize(const s: AnsiString): Word;

{ Memory }
procedure FillChar(var target; count: SizeInt; value: Byte); external name 'pas_fill_8';
procedure FillChar(var target; count: SizeInt; value: Char); external name 'pas_fill_8';
procedure FillChar(var target; count: SizeInt; value: Boolean); external name 'pas_fill_8';
procedure FillByte(var target; count: SizeInt; value: Byte); external name 'pas_fill_8';
procedure FillWord(var target; count: SizeInt; value: Word); external name 'pas_fill_16';
procedure FillDWord(var target; count: SizeInt; value: DWord); external name 'pas_fill_32';
procedure FillQWord(var target; count: SizeInt; value: QWord); external name 'pas_fill_64';
procedure Move(const source; var target; count: SizeInt); external name 'pas_move';
function CompareByte(const left, right; count: SizeInt): SizeInt; external name 'pas_compare_8';
function CompareChar(const left, right; count: SizeInt): SizeInt; external name 'pas_compare_8';
function CompareWord(const left, right; count: SizeInt): SizeInt; external name 'pas_compare_16';
function CompareDWord(const left, right; count: SizeInt): SizeInt; external name 'pas_compare_32';
function IndexByte(const source; count: SizeInt; value: Byte): SizeInt; external name 'pas_index_8';
function IndexChar(const source; count: SizeInt; value: Char): SizeInt; external name 'pas_index_8';
function IndexWord(const source; count: SizeInt; value: Word): SizeInt; external name 'pas_index_16';
function IndexDWord(const source; count: SizeInt; value: DWord): SizeInt; external name 'pas_index_32';
function IndexQWord(const source; count: SizeInt; value: QWord): SizeInt; external name 'pas_index_64';
function CompareChar0(const left, right; count: SizeInt): SizeInt;
function IndexChar0(const source; count: SizeInt; value: Char): SizeInt;
procedure MoveChar0(const source; var target; count: SizeInt);
function Align(address, alignment: PtrUInt): PtrUInt;
function Align(address: Pointer; alignment: PtrUInt): Pointer;
procedure Prefetch(const place); external name 'pas_prefetch';

{ The heap }
function GetMem(size: PtrUInt): Pointer; external name 'pas_get_memory';
procedure GetMem(out p: Pointer; size: PtrUInt);
function AllocMem(size: PtrUInt): Pointer; external name 'pas_get_memory';
function ReallocMem(var p: Pointer; size: PtrUInt): Pointer; external name 'pas_resize_memory';
procedure FreeMem(p: Pointer); external name 'pas_dispose';
procedure FreeMem(p: Pointer; size: PtrUInt);
function GetMemory(size: PtrUInt): Pointer; external name 'pas_get_memory';
function ReallocMemory(p: Pointer; size: PtrUInt): Pointer;
function FreeMemory(p: Pointer): PtrUInt;
{ `information` is what `TypeInfo` yields. These do nothing for a type that is not managed. }
procedure InitializeArray(first, information: Pointer; count: SizeInt);
procedure FinalizeArray(first, information: Pointer; count: SizeInt);
procedure CopyArray(target, source, information: Pointer; count: SizeInt);
function MemSize(p: Pointer): PtrUInt; external name 'pas_memory_size';
function DynArraySize(elements: Pointer): SizeInt;
function GetHeapStatus: THeapStatus;
function GetFPCHeapStatus: TFPCHeapStatus;

{ Memory that threads or processes share }
function InterlockedIncrement(var target: Longint): Longint; external name 'pas_atomic_increment_32';
function InterlockedIncrement(var target: Cardinal): Cardinal; external name 'pas_atomic_increment_32';
function InterlockedIncrement(var target: Pointer): Pointer; external name 'pas_atomic_increment_64';
function InterlockedIncrement64(var target: Int64): Int64; external name 'pas_atomic_increment_64';
function InterlockedIncrement64(var target: QWord): QWord; external name 'pas_atomic_increment_64';
function InterlockedDecrement(var target: Longint): Longint; external name 'pas_atomic_decrement_32';
function InterlockedDecrement(var target: Cardinal): Cardinal; external name 'pas_atomic_decrement_32';
function InterlockedDecrement(var target: Pointer): Pointer; external name 'pas_atomic_decrement_64';
function InterlockedDecrement64(var target: Int64): Int64; external name 'pas_atomic_decrement_64';
function InterlockedDecrement64(var target: QWord): QWord; external name 'pas_atomic_decrement_64';
function InterlockedExchangeAdd(var target: Longint; value: Longint): Longint;
  external name 'pas_atomic_add_32';
function InterlockedExchangeAdd(var target: Cardinal; value: Cardinal): Cardinal;
  external name 'pas_atomic_add_32';
function InterlockedExchangeAdd(var target: Pointer; value: Pointer): Pointer;
  external name 'pas_atomic_add_64';
function InterlockedExchangeAdd64(var target: Int64; value: Int64): Int64; external name 'pas_atomic_add_64';
function InterlockedExchangeAdd64(var target: QWord; value: QWord): QWord; external name 'pas_atomic_add_64';
function InterlockedExchange(var target: Longint; value: Longint): Longint;
  external name 'pas_atomic_exchange_32';
function InterlockedExchange(var target: Cardinal; value: Cardinal): Cardinal;
  external name 'pas_atomic_exchange_32';
function InterlockedExchange(var target: Pointer; value: Pointer): Pointer;
  external name 'pas_atomic_exchange_64';
function InterlockedExchange64(var target: Int64; value: Int64): Int64;
  external name 'pas_atomic_exchange_64';
function InterlockedExchange64(var target: QWord; value: QWord): QWord;
  external name 'pas_atomic_exchange_64';
function InterlockedCompareExchange(var target: Longint; value, expected: Longint): Longint;
  external name 'pas_atomic_replace_32';
function InterlockedCompareExchange(var target: Cardinal; value, expected: Cardinal): Cardinal;
  external name 'pas_atomic_replace_32';
function InterlockedCompareExchange(var target: Pointer; value, expected: Pointer): Pointer;
  external name 'pas_atomic_replace_64';
function InterlockedCompareExchange64(var target: Int64; value, expected: Int64): Int64;
  external name 'pas_atomic_replace_64';
function InterlockedCompareExchange64(var target: QWord; value, expected: QWord): QWord;
  external name 'pas_atomic_replace_64';
function InterlockedCompareExchangePointer(var target: Pointer; value, expected: Pointer): Pointer;
  external name 'pas_atomic_replace_64';
procedure ReadBarrier; external name 'pas_memory_barrier';
procedure WriteBarrier; external name 'pas_memory_barrier';
procedure ReadWriteBarrier; external name 'pas_memory_barrier';
procedure ReadDependencyBarrier; external name 'pas_memory_barrier';

{ Segments, for programs from MS-DOS. Memory is flat, so each begins at 0. }
function Ptr(segment, offset: Longint): Pointer;
function Seg(const place): Word;
function Ofs(const place): PtrUInt;
function CSeg: Word;
function DSeg: Word;
function SSeg: Word;

{ Halves and bytes of integers }
function Hi(value: Byte): Byte;
function Lo(value: Byte): Byte;
function Hi(value: Smallint): Byte;
function Lo(value: Smallint): Byte;
function Hi(value: Word): Byte;
function Lo(value: Word): Byte;
function Hi(value: Longint): Word;
function Lo(value: Longint): Word;
function Hi(value: DWord): Word;
function Lo(value: DWord): Word;
function Hi(value: Int64): DWord;
function Lo(value: Int64): DWord;
function Hi(value: QWord): DWord;
function Lo(value: QWord): DWord;
function Swap(value: Smallint): Smallint;
function Swap(value: Word): Word;
function Swap(value: Longint): Longint;
function Swap(value: DWord): DWord;
function Swap(value: Int64): Int64;
function Swap(value: QWord): QWord;
function SwapEndian(value: Smallint): Smallint;
function SwapEndian(value: Word): Word;
function SwapEndian(value: Longint): Longint;
function SwapEndian(value: DWord): DWord;
function SwapEndian(value: Int64): Int64;
function SwapEndian(value: QWord): QWord;

{ Byte order: N is native, BE big-endian and LE little-endian. }
function NtoBE(value: Smallint): Smallint;
function NtoBE(value: Word): Word;
function NtoBE(value: Longint): Longint;
function NtoBE(value: DWord): DWord;
function NtoBE(value: Int64): Int64;
function NtoBE(value: QWord): QWord;
function BEtoN(value: Smallint): Smallint;
function BEtoN(value: Word): Word;
function BEtoN(value: Longint): Longint;
function BEtoN(value: DWord): DWord;
function BEtoN(value: Int64): Int64;
function BEtoN(value: QWord): QWord;
function NtoLE(value: Smallint): Smallint;
function NtoLE(value: Word): Word;
function NtoLE(value: Longint): Longint;
function NtoLE(value: DWord): DWord;
function NtoLE(value: Int64): Int64;
function NtoLE(value: QWord): QWord;
function LEtoN(value: Smallint): Smallint;
function LEtoN(value: Word): Word;
function LEtoN(value: Longint): Longint;
function LEtoN(value: DWord): DWord;
function LEtoN(value: Int64): Int64;
function LEtoN(value: QWord): QWord;

{ Bits. Long distances wrap around as on x86, and a scan that finds no bit gives 255. }
function RolByte(value: Byte; distance: Byte = 1): Byte;
function RorByte(value: Byte; distance: Byte = 1): Byte;
function RolWord(value: Word; distance: Byte = 1): Word;
function RorWord(value: Word; distance: Byte = 1): Word;
function RolDWord(value: DWord; distance: Byte = 1): DWord;
function RorDWord(value: DWord; distance: Byte = 1): DWord;
function RolQWord(value: QWord; distance: Byte = 1): QWord;
function RorQWord(value: QWord; distance: Byte = 1): QWord;
function SarShortint(value: Shortint; distance: Byte = 1): Shortint;
function SarSmallint(value: Smallint; distance: Byte = 1): Smallint;
function SarLongint(value: Longint; distance: Byte = 1): Longint;
function SarInt64(value: Int64; distance: Byte = 1): Int64;
function BsfByte(value: Byte): Cardinal;
function BsfWord(value: Word): Cardinal;
function BsfDWord(value: DWord): Cardinal;
function BsfQWord(value: QWord): Cardinal; external name 'pas_lowest_bit';
function BsrByte(value: Byte): Cardinal;
function BsrWord(value: Word): Cardinal;
function BsrDWord(value: DWord): Cardinal;
function BsrQWord(value: QWord): Cardinal; external name 'pas_highest_bit';
function PopCnt(value: Byte): Byte;
function PopCnt(value: Word): Word;
function PopCnt(value: DWord): DWord;
function PopCnt(value: QWord): Cardinal; external name 'pas_count_bits';

{ Random numbers }
procedure Randomize; external name 'pas_randomize';
function Random: Extended; external name 'pas_random_real';
function Random(limit: Longint): Longint; external name 'pas_random_32';
function Random(limit: Int64): Int64; external name 'pas_random_64';

{ Files of any kind }
function IOResult: Word; external name 'pas_io_result';
procedure Assign(var f: Text; const path: TextSpan); external name 'pas_file_assign';
procedure Assign(var f: file; const path: TextSpan); external name 'pas_binary_assign';
procedure AssignFile(var f: Text; const path: TextSpan); external name 'pas_file_assign';
procedure AssignFile(var f: file; const path: TextSpan); external name 'pas_binary_assign';
procedure Close(var f: Text); iocheck; external name 'pas_file_close';
procedure Close(var f: file); iocheck; external name 'pas_file_close';
procedure CloseFile(var f: Text); iocheck; external name 'pas_file_close';
procedure CloseFile(var f: file); iocheck; external name 'pas_file_close';
procedure Erase(var f: Text); iocheck; external name 'pas_file_erase';
procedure Erase(var f: file); iocheck; external name 'pas_file_erase';
procedure Rename(var f: Text; const path: TextSpan); iocheck; external name 'pas_file_rename';
procedure Rename(var f: file; const path: TextSpan); iocheck; external name 'pas_file_rename';

{ Text files }
procedure Append(var f: Text); iocheck; external name 'pas_file_append';
procedure Flush(var f: Text); iocheck; external name 'pas_file_flush';
function SeekEof(var f: Text): Boolean; iocheck; external name 'pas_seek_eof';
function SeekEof: Boolean; iocheck;
function SeekEoln(var f: Text): Boolean; iocheck; external name 'pas_seek_eoln';
function SeekEoln: Boolean; iocheck;
procedure SysFlushStdIO; external name 'pas_flush_standard_files';
procedure SetTextBuf(var f: Text; var buffer; size: SizeInt = 0); external name 'pas_text_set_buffer';
procedure SetTextLineEnding(var f: Text; const ending: TextSpan); external name 'pas_text_set_line_end';

{ The compiler turns TextRec(f), FileRec(f), Text(r) and ReadStr into calls of these. }
function RecordOfText(var f: Text): Pointer; external name 'pas_hook_text_record';
function RecordOfFile(var f: file): Pointer; external name 'pas_hook_file_record';
function FileOfRecord(var r): Pointer; external name 'pas_hook_record_file';
procedure OpenOnText(var f: Text; const s: TextSpan); external name 'pas_file_open_on_text';

{ Typed and untyped files }
procedure Seek(var f: file; position: Int64); iocheck; external name 'pas_file_seek';
function FilePos(var f: file): Int64; iocheck; external name 'pas_file_position';
function FileSize(var f: file): Int64; iocheck; external name 'pas_file_size';
procedure Truncate(var f: file); iocheck; external name 'pas_file_truncate';
procedure BlockRead(var f: file; var target; count: Int64); iocheck; external name 'pas_block_read';
procedure BlockRead(var f: file; var target; count: Int64; var done: Smallint); iocheck;
  external name 'pas_block_read_16';
procedure BlockRead(var f: file; var target; count: Int64; var done: Word); iocheck;
  external name 'pas_block_read_16';
procedure BlockRead(var f: file; var target; count: Int64; var done: Longint); iocheck;
  external name 'pas_block_read_32';
procedure BlockRead(var f: file; var target; count: Int64; var done: Cardinal); iocheck;
  external name 'pas_block_read_32';
procedure BlockRead(var f: file; var target; count: Int64; var done: Int64); iocheck;
  external name 'pas_block_read_64';
procedure BlockWrite(var f: file; const source; count: Int64); iocheck; external name 'pas_block_write';
procedure BlockWrite(var f: file; const source; count: Int64; var done: Smallint); iocheck;
  external name 'pas_block_write_16';
procedure BlockWrite(var f: file; const source; count: Int64; var done: Word); iocheck;
  external name 'pas_block_write_16';
procedure BlockWrite(var f: file; const source; count: Int64; var done: Longint); iocheck;
  external name 'pas_block_write_32';
procedure BlockWrite(var f: file; const source; count: Int64; var done: Cardinal); iocheck;
  external name 'pas_block_write_32';
procedure BlockWrite(var f: file; const source; count: Int64; var done: Int64); iocheck;
  external name 'pas_block_write_64';

{ Folders }
procedure ChDir(const path: TextSpan); iocheck; external name 'pas_folder_enter';
procedure MkDir(const path: TextSpan); iocheck; external name 'pas_folder_make';
procedure RmDir(const path: TextSpan); iocheck; external name 'pas_folder_remove';
procedure GetDir(drive: Byte; var path: AnsiString);
procedure GetDir(drive: Byte; var path: ShortString);

{$I system/wide_string_headings.inc}

{ The compiler builds each item of an `array of const` with one of these. }
function VarRecOf(value: Longint): TVarRec; overload;
function VarRecOf(value: Boolean): TVarRec; overload;
function VarRecOf(value: Char): TVarRec; overload;
function VarRecOf(value: Pointer): TVarRec; overload;
function VarRecOf(value: PChar): TVarRec; overload;
function VarRecOf(value: TObject): TVarRec; overload;
function VarRecOf(value: TClass): TVarRec; overload;
function VarRecOf(const value: IUnknown): TVarRec; overload;
function VarRecOf(const value: AnsiString): TVarRec; overload;
function VarRecOf(value: WideChar): TVarRec; overload;
function VarRecOf(value: PWideChar): TVarRec; overload;
function VarRecOf(const value: UnicodeString): TVarRec; overload;
function VarRecOf(constref value: Int64): TVarRec; overload;
function VarRecOf(constref value: QWord): TVarRec; overload;
function VarRecOf(constref value: Extended): TVarRec; overload;
function VarRecOf(constref value: Currency): TVarRec; overload;
function VarRecOf(constref value: ShortString): TVarRec; overload;

{ Exceptions }
function ExceptObject: TObject;
function ExceptAddr: CodePointer;
function AcquireExceptionObject: Pointer;
procedure ReleaseExceptionObject;
procedure AbstractError;
{ For `raise ... at`. Programs keep no chain of frames here, so all four yield nil. }
function get_frame: Pointer;
function get_pc_addr: CodePointer;
function get_caller_addr(frame: Pointer; address: CodePointer = nil): CodePointer;
function get_caller_frame(frame: Pointer; address: CodePointer = nil): Pointer;

{ What the compiler translates `except`, `is`, `as`, Dispose and conversions to interfaces into }
procedure EndExceptionHandling(raised: Pointer);
procedure KeepBareException;
function IsInstanceOf(instance: TObject; wanted: TClass): Boolean;
function AsInstanceOf(instance: TObject; wanted: TClass): TObject;
function HasInterfaceOf(instance: TObject; constref iid: TGuid): Boolean;
function HasInterfaceOf(instance: TObject; const identifier: ShortString): Boolean;
function HasInterfaceOf(const given: IUnknown; constref iid: TGuid): Boolean;
function AsInterfaceOf(instance: TObject; constref iid: TGuid; const name: ShortString): IUnknown;
function AsInterfaceOf(instance: TObject; const identifier, name: ShortString): Pointer;
function AsInterfaceOf(const given: IUnknown; constref iid: TGuid; const name: ShortString): IUnknown;
function InterfaceAtOffset(instance: Pointer; offset: SizeInt): Pointer;
function InstanceBehindInterface(given: Pointer): TObject;
procedure ReleaseFieldsOfObject(variable, table: Pointer);

implementation

{$I system/errors.inc}
{$I system/strings.inc}
{$I system/wide_strings.inc}
{$I system/utf8.inc}
{$I system/memory.inc}
{$I system/halves.inc}
{$I system/byte_order.inc}
{$I system/bits.inc}
{$I system/files.inc}
{$I system/varrec.inc}
{$I system/objects.inc}
{$I system/type_information.inc}
{$I system/interfaces.inc}
{$I system/exceptions.inc}

end.
