{$mode objfpc}
type
  TAnimal = class
    procedure Speak;
    procedure Eat(grams: integer); virtual;
    procedure Sleep; virtual; final;
    procedure Move; abstract;  { error: `abstract` does not suit this routine }
  end;
  TDog = class(TAnimal)
    procedure Speak; override;  { error: `Speak` has nothing to override }
    procedure Eat; override;  { error: `Eat` has nothing to override }
    procedure Fetch; override;  { error: `Fetch` has nothing to override }
    procedure Sleep; override;  { error: `Sleep` is `final` in `TAnimal` }
  end;

procedure TAnimal.Speak; begin end;
procedure TAnimal.Eat(grams: integer); begin writeln(grams) end;
procedure TAnimal.Sleep; begin end;
procedure TDog.Speak; begin end;
procedure TDog.Eat; begin end;
procedure TDog.Fetch; begin end;
procedure TDog.Sleep; begin end;

begin
end.
