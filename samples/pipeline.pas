{ Numbers flow through a chain of stages. Shows interfaces, which free their instances, and an exception class. }
{$mode objfpc}{$H+}
program Pipeline;

uses SysUtils;

type
  EExhausted = class(Exception);

  ISource = interface
    function Next: integer;
  end;

  TRange = class(TInterfacedObject, ISource)
  private
    FNext, FLast: integer;
  public
    constructor Create(first, last: integer);
    destructor Destroy; override;
    function Next: integer;
  end;

  { It passes on what its divisor does not divide. }
  TFilter = class(TInterfacedObject, ISource)
  private
    FSource: ISource;
    FDivisor: integer;
  public
    constructor Create(source: ISource; divisor: integer);
    function Next: integer;
  end;

constructor TRange.Create(first, last: integer);
begin
  FNext := first;
  FLast := last
end;

destructor TRange.Destroy;
begin
  writeln('the range is freed');
  inherited Destroy
end;

function TRange.Next: integer;
begin
  if FNext > FLast then
    raise EExhausted.CreateFmt('no more up to %d', [FLast]);
  Result := FNext;
  Inc(FNext)
end;

constructor TFilter.Create(source: ISource; divisor: integer);
begin
  FSource := source;
  FDivisor := divisor
end;

function TFilter.Next: integer;
begin
  repeat
    Result := FSource.Next
  until Result mod FDivisor <> 0
end;

{ Each prime adds a stage. All of them are freed when `source` goes out of scope. }
procedure WritePrimes(limit: integer);
var
  source: ISource;
  prime: integer;
begin
  source := TRange.Create(2, limit);
  try
    repeat
      prime := source.Next;
      write(prime, ' ');
      source := TFilter.Create(source, prime)
    until false
  except
    on stop: EExhausted do
      writeln('(', stop.Message, ')')
  end
end;

begin
  WritePrimes(50)
end.
