{ A property `implements` an interface by another interface, or by an aggregated instance. }
{$mode objfpc}{$H+}
program Delegation;
type
  IEngine = interface ['{20000000-0000-0000-0000-000000000001}'] procedure Start; end;
  IHorn = interface ['{20000000-0000-0000-0000-000000000002}'] procedure Honk; end;
  TEngine = class(TInterfacedObject, IEngine) procedure Start; end;
  THorn = class(TAggregatedObject, IHorn) procedure Honk; end;
  TCar = class(TInterfacedObject, IEngine, IHorn)
    FEngine: IEngine;
    FHorn: THorn;
    constructor Create;
    destructor Destroy; override;
    function GetHorn: IHorn;
    property Engine: IEngine read FEngine implements IEngine;
    property Horn: IHorn read GetHorn implements IHorn;
  end;

procedure TEngine.Start; begin writeln('vroom') end;
procedure THorn.Honk; begin writeln('toot') end;
constructor TCar.Create; begin FEngine := TEngine.Create; FHorn := THorn.Create(Self) end;
destructor TCar.Destroy; begin FHorn.Free; writeln('scrapped'); inherited end;
function TCar.GetHorn: IHorn; begin Result := FHorn end;

procedure Drive;
var car: TCar; whole: IUnknown; engine: IEngine; horn: IHorn;
begin
  car := TCar.Create;
  whole := car;
  engine := car;
  engine.Start;
  horn := whole as IHorn;
  horn.Honk;
  (horn as IEngine).Start
end;

begin
  Drive;
  writeln('end')
end.
