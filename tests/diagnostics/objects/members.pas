{$mode objfpc}
type
  TAnimal = class
    legs: integer;
    class procedure Describe;
  end;
  TDog = class(TAnimal)
    procedure Bark;
  end;

class procedure TAnimal.Describe;
begin
  writeln(legs)  { error: `legs` belongs to each instance of `TAnimal` }
end;

procedure TDog.Bark; begin writeln('Woof') end;

var pet: TAnimal;
begin
  pet := TDog.Create;
  pet.Bark;  { error: `pet` has no member `Bark` }
  pet.leggs := 4;  { error: `pet` has no member `leggs` }
  TDog.Bark  { error: `Bark` belongs to each instance of `TDog` }
end.
