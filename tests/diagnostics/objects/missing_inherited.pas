{$mode objfpc}
type
  TEngine = class
  end;
  TCar = class
    engine: TEngine;
    constructor Create;
    destructor Destroy; override;
  end;
  TTaxi = class(TCar)
    fare: integer;
    constructor Create;
    destructor Destroy; override;
  end;

constructor TCar.Create;
begin
  engine := TEngine.Create
end;

destructor TCar.Destroy;
begin
  engine.Free
end;

constructor TTaxi.Create;
begin
  fare := 3
end;  { warning: this constructor never calls that of `TCar` }

destructor TTaxi.Destroy;
begin
  writeln(fare)
end;  { warning: this destructor never calls that of `TCar` }

begin
  TTaxi.Create.Free
end.
