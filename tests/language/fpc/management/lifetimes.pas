{$mode objfpc}{$H+}{$modeswitch advancedrecords}
{ Each place that can hold a record initializes it once, and finalizes it once. }
type
  TGuard = record
    Value: Integer;
    Name: string;
    class operator Initialize(var guard: TGuard);
    class operator Finalize(var guard: TGuard);
  end;
  TPair = record Before: Byte; Both: array [1..2] of TGuard end;
  TBase = class First: TGuard end;
  THolder = class(TBase) Second: TGuard end;
var alive: Integer = 0;

class operator TGuard.Initialize(var guard: TGuard);
begin
  Inc(alive);
  guard.Value := 7
end;

class operator TGuard.Finalize(var guard: TGuard);
begin
  if guard.Value < 0 then
    WriteLn('finalized twice');
  guard.Value := -1;
  Dec(alive)
end;

function Made(value: Integer): TGuard;
begin
  Result.Value := value;
  Str(value, Result.Name)
end;

procedure Locals;
var pair: TPair;
begin
  WriteLn('locals ', alive, ' ', pair.Both[2].Value)
end;

procedure Results;
var guard: TGuard; i: Integer;
begin
  for i := 1 to 3 do
    guard := Made(Made(i).Value + 1);
  WriteLn('results ', guard.Name);
  raise TObject.Create
end;

procedure Refill(out guard: TGuard);
begin
  WriteLn('out ', guard.Value)
end;

procedure OnTheHeap;
var p: ^TGuard; holder: THolder; row: array of TGuard;
begin
  New(p); WriteLn('new ', alive); p^.Value := 1; Refill(p^); Dispose(p);
  holder := THolder.Create; WriteLn('instance ', alive, ' ', holder.First.Value); holder.Free;
  p := GetMem(2 * SizeOf(TGuard)); Initialize(p^, 2); WriteLn('raw ', alive); Finalize(p^, 2); FreeMem(p);
  SetLength(row, 3); SetLength(row, 5); WriteLn('longer ', alive, ' ', row[4].Value);
  SetLength(row, 1); WriteLn('shorter ', alive)
end;

var global: TGuard;
begin
  WriteLn('start ', alive);
  Locals;
  try Results except end;
  WriteLn('after ', alive);
  OnTheHeap;
  WriteLn('left ', alive)
end.
