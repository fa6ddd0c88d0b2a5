{$mode objfpc}
type
  TAnimal = class
    procedure Speak; virtual;
  end;
  TDog = class(TAnimal)
    procedure Speak;  { warning: `Speak` hides the virtual method of `TAnimal` }
    destructor Destroy;  { warning: `Destroy` hides the virtual method of `TObject` }
  end;
  TFish = class(TAnimal)
    procedure Speak; reintroduce;
  end;
  TShape = object
    procedure Draw; virtual;
  end;
  TCircle = object(TShape)
    procedure Draw;  { warning: `Draw` hides the virtual method of `TShape` }
  end;

procedure TAnimal.Speak; begin writeln('...') end;
procedure TDog.Speak; begin writeln('Woof') end;
destructor TDog.Destroy; begin inherited Destroy end;
procedure TFish.Speak; begin writeln('Blub') end;
procedure TShape.Draw; begin writeln('.') end;
procedure TCircle.Draw; begin writeln('o') end;

begin
end.
