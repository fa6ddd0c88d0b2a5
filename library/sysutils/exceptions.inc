// The class Exception, and the exceptions that run-time errors become.

procedure ForgetException(Instance: TObject); external name 'pas_forget_exception';

constructor Exception.Create(const Text: string);
begin
  FMessage := Text;
end;

constructor Exception.CreateFmt(const Pattern: string; const Arguments: array of const);
begin
  FMessage := Format(Pattern, Arguments);
end;

constructor Exception.CreateRes(Text: PString);
begin
  FMessage := Text^;
end;

constructor Exception.CreateResFmt(Pattern: PString; const Arguments: array of const);
begin
  FMessage := Format(Pattern^, Arguments);
end;

constructor Exception.CreateHelp(const Text: string; Context: LongInt);
begin
  FMessage := Text;
  FHelpContext := Context;
end;

constructor Exception.CreateFmtHelp(const Pattern: string; const Arguments: array of const; Context: LongInt);
begin
  FMessage := Format(Pattern, Arguments);
  FHelpContext := Context;
end;

// A handler may free its exception itself.
procedure Exception.FreeInstance;
begin
  ForgetException(Self);
  inherited FreeInstance;
end;

function Exception.ToString: string;
begin
  Result := ClassName + ': ' + FMessage;
end;

function ClassOfFault(Status: LongInt): ExceptClass;
begin
  case Status of
    200: Result := EDivByZero;
    201: Result := ERangeError;
    202: Result := EStackOverflow;
    203: Result := EOutOfMemory;
    204: Result := EInvalidPointer;
    205: Result := EOverflow;
    207: Result := EInvalidOp;
    208: Result := EZeroDivide;
    210: Result := EObjectCheck;
    211: Result := EAbstractError;
    215: Result := EIntOverflow;
    216: Result := EAccessViolation;
    219: Result := EInvalidCast;
    227: Result := EAssertionFailed;
  else
    Result := EInOutError;
  end;
end;

// System calls this when a handler asks for the instance of a run-time error.
function NewExceptionOfFault(Status: LongInt; const Text: string): TObject; public name 'pas_exception_of_fault';
begin
  Result := ClassOfFault(Status).Create(Text);
  Exception(Result).ErrorCode := Status;
end;
