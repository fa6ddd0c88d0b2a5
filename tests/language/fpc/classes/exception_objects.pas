{ An exception is an instance of any class, which is freed when its handler ends. }
{$mode objfpc}{$H+}
program ExceptionObjects;
uses SysUtils;
type
  ECoded = class(Exception)
    Code: integer;
    constructor Create(number: integer);
    destructor Destroy; override;
  end;
  TSignal = class end;

constructor ECoded.Create(number: integer); begin inherited CreateFmt('code %d', [number]); Code := number end;
destructor ECoded.Destroy; begin writeln('freed ', Code); inherited end;

var kept: TObject;
begin
  try
    try raise ECoded.Create(1) except on e: ECoded do begin e.Message := e.Message + '!'; raise end end
  except
    on e: Exception do writeln(e.Message, ' ', e = ExceptObject)
  end;
  try
    try raise ECoded.Create(2) except raise ECoded.Create(3) end
  except
    writeln(ECoded(ExceptObject).Code)
  end;
  try raise TSignal.Create at Pointer(64) except
    on Exception do writeln('wrong');
    on signal: TSignal do writeln(signal.ClassName, ' ', PtrUInt(ExceptAddr))
  end;
  kept := nil;
  try raise ECoded.Create(4) except kept := TObject(AcquireExceptionObject) end;
  writeln('kept ', ExceptObject = nil);
  kept.Free
end.
