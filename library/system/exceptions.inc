{ The exception that is being handled. }

type
  { The first members of `Raised` in runtime/core/exception.h. }
  PRaised = ^TRaised;
  TRaised = record
    Instance: TObject;
    FaultMessage: AnsiString;
    FaultStatus: Longint;
    Claims: Longint;
    Address: CodePointer;
  end;

  ERunTimeError = class
  end;

const
  NothingIsHandled = 231;
  ForGood = -1;

var
  Handled: PRaised; external name 'pas_handled';

function FinishHandling(raised: Pointer): TObject; external name 'pas_end_handling';
function ExceptionOfFault(status: Longint; const message: AnsiString): TObject; external name 'pas_exception_of_fault';

{ SysUtils has a routine of the same public name, which takes the place of this one. }
function PlainExceptionOfFault(status: Longint; const message: AnsiString): TObject; public name 'pas_exception_of_fault';
begin
  Result := ERunTimeError.Create
end;

function ExceptObject: TObject;
begin
  if Handled = nil then
    Exit(nil);
  if (Handled^.Instance = nil) and (Handled^.FaultStatus <> 0) then
    Handled^.Instance := ExceptionOfFault(Handled^.FaultStatus, Handled^.FaultMessage);
  Result := Handled^.Instance
end;

function ExceptAddr: CodePointer;
begin
  if Handled = nil then
    Exit(nil);
  Result := Handled^.Address
end;

function AcquireExceptionObject: Pointer;
begin
  if Handled = nil then
    RunError(NothingIsHandled);
  Result := ExceptObject;
  if Handled^.Claims <> ForGood then
    Inc(Handled^.Claims)
end;

procedure ReleaseExceptionObject;
begin
  if Handled = nil then
    RunError(NothingIsHandled);
  if Handled^.Claims > 0 then
    Dec(Handled^.Claims)
end;

procedure EndExceptionHandling(raised: Pointer);
begin
  FinishHandling(raised).Free
end;

{ See sema/classes/released_exceptions.h. }
procedure KeepBareException;
begin
  if (Handled <> nil) and (Handled^.Instance <> nil) and (PVmt(Handled^.Instance.ClassType)^.vIsBare <> 0) then
    Handled^.Claims := ForGood
end;

function get_frame: Pointer;
begin
  Result := nil
end;

function get_pc_addr: CodePointer;
begin
  Result := nil
end;

function get_caller_addr(frame: Pointer; address: CodePointer): CodePointer;
begin
  Result := nil
end;

function get_caller_frame(frame: Pointer; address: CodePointer): Pointer;
begin
  Result := nil
end;
