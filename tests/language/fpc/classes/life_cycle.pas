{ The order of the steps that make and free an instance, also when its constructor fails. }
{$mode objfpc}{$H+}
program LifeCycle;
uses SysUtils;
type
  TTraced = class
    Name: string;
    Items: array of string;
    Count: integer;
    class function NewInstance: TObject; override;
    procedure FreeInstance; override;
    procedure AfterConstruction; override;
    procedure BeforeDestruction; override;
    constructor Create(number: integer);
    constructor CreateDefault;
    destructor Destroy; override;
  end;

class function TTraced.NewInstance: TObject; begin write('new '); Result := inherited NewInstance end;
procedure TTraced.FreeInstance; begin writeln('free'); inherited FreeInstance end;
procedure TTraced.AfterConstruction; begin write('after ') end;
procedure TTraced.BeforeDestruction; begin write('before ') end;

constructor TTraced.Create(number: integer);
begin
  inherited Create;
  write('create ', Count, ' ');
  Name := 'n' + IntToStr(number);
  SetLength(Items, 2);
  Items[1] := Name + '!';
  if number < 0 then raise Exception.Create('negative');
  if number = 0 then Fail
end;

constructor TTraced.CreateDefault; begin Create(7); write('default ') end;
destructor TTraced.Destroy; begin write('destroy ', Items[1], ' '); inherited Destroy end;

var traced: TTraced;
begin
  TTraced.Create(1).Free;
  traced := TTraced.CreateDefault;
  FreeAndNil(traced);
  traced.Free;
  try
    traced := TTraced.Create(-1)
  except
    on e: Exception do writeln(e.Message, ' ', Assigned(traced))
  end;
  traced := TTraced.Create(0);
  writeln(traced = nil)
end.
