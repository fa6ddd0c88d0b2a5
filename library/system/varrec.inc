{ The items of an `array of const`. }

function VarRecOf(value: Longint): TVarRec; overload;
begin
  Result.VType := vtInteger;
  Result.VInteger := value
end;

function VarRecOf(value: Boolean): TVarRec; overload;
begin
  Result.VType := vtBoolean;
  Result.VBoolean := value
end;

function VarRecOf(value: Char): TVarRec; overload;
begin
  Result.VType := vtChar;
  Result.VChar := value
end;

function VarRecOf(value: Pointer): TVarRec; overload;
begin
  Result.VType := vtPointer;
  Result.VPointer := value
end;

function VarRecOf(value: PChar): TVarRec; overload;
begin
  Result.VType := vtPChar;
  Result.VPChar := value
end;

function VarRecOf(value: TObject): TVarRec; overload;
begin
  Result.VType := vtObject;
  Result.VObject := Pointer(value)
end;

function VarRecOf(value: TClass): TVarRec; overload;
begin
  Result.VType := vtClass;
  Result.VClass := value
end;

function VarRecOf(const value: IUnknown): TVarRec; overload;
begin
  Result.VType := vtInterface;
  Result.VInterface := Pointer(value)
end;

function VarRecOf(const value: AnsiString): TVarRec; overload;
begin
  Result.VType := vtAnsiString;
  Result.VAnsiString := Pointer(value)
end;

function VarRecOf(constref value: Int64): TVarRec; overload;
begin
  Result.VType := vtInt64;
  Result.VInt64 := @value
end;

function VarRecOf(constref value: QWord): TVarRec; overload;
begin
  Result.VType := vtQWord;
  Result.VQWord := @value
end;

function VarRecOf(constref value: Extended): TVarRec; overload;
begin
  Result.VType := vtExtended;
  Result.VExtended := @value
end;

function VarRecOf(constref value: Currency): TVarRec; overload;
begin
  Result.VType := vtCurrency;
  Result.VCurrency := @value
end;

function VarRecOf(constref value: ShortString): TVarRec; overload;
begin
  Result.VType := vtString;
  Result.VString := @value
end;

function VarRecOf(value: WideChar): TVarRec; overload;
begin
  Result.VType := vtWideChar;
  Result.VWideChar := value
end;

function VarRecOf(value: PWideChar): TVarRec; overload;
begin
  Result.VType := vtPWideChar;
  Result.VPWideChar := value
end;

function VarRecOf(const value: UnicodeString): TVarRec; overload;
begin
  Result.VType := vtUnicodeString;
  Result.VUnicodeString := Pointer(value)
end;
