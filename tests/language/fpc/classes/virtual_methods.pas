{ Virtual, abstract, static and reintroduced methods, and `inherited` in both forms. }
{$mode objfpc}{$H+}
program VirtualMethods;
type
  TAnimal = class abstract
    function Sound: string; virtual; abstract;
    function Kind: string;
    procedure Speak(times: integer); virtual;
  end;
  TDog = class(TAnimal)
    function Sound: string; override;
    function Kind: string;
    procedure Speak(times: integer); override;
  end;
  TPuppy = class sealed(TDog)
    function Sound: string; override; final;
    procedure Speak(times: integer); reintroduce;
  end;

function TAnimal.Kind: string; begin Result := 'animal' end;
procedure TAnimal.Speak(times: integer); begin writeln(Kind, ' ', Sound, ' x', times) end;
function TDog.Sound: string; begin Result := 'woof' end;
function TDog.Kind: string; begin Result := 'dog' end;
procedure TDog.Speak(times: integer); begin write(Self.Kind, ': '); inherited end;
function TPuppy.Sound: string; begin Result := 'little ' + inherited Sound end;
procedure TPuppy.Speak(times: integer); begin inherited Speak(times * 2) end;

var animal: TAnimal;
begin
  animal := TDog.Create;
  animal.Speak(1);
  animal.Free;
  animal := TPuppy.Create;
  animal.Speak(2);
  TPuppy(animal).Speak(2);
  with TDog(animal) do writeln(Kind, ' ', Sound);
  animal.Free
end.
