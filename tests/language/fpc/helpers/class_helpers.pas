{ A helper adds methods to a class and its descendants. The last helper counts, with those that it inherits. }
{$mode objfpc}{$H+}
program ClassHelpers;
type
  TLamp = class
    Watts: integer;
    function Describe: string;
  end;
  TTorch = class(TLamp);
  TLampHelper = class helper for TLamp
    function Describe: string;
    function GetBright: boolean;
    class function Shout: string;
    property Bright: boolean read GetBright;
  end;
  TLaterHelper = class helper(TLampHelper) for TLamp
    constructor CreateWith(power: integer);
  end;

function TLamp.Describe: string; begin Result := 'lamp' end;
function TLampHelper.Describe: string; begin Result := 'helped ' + inherited Describe end;
function TLampHelper.GetBright: boolean; begin Result := Watts > 50 end;
class function TLampHelper.Shout: string; begin Result := UpCase(ClassName) end;
constructor TLaterHelper.CreateWith(power: integer); begin Create; Self.Watts := power end;

var lamp: TLamp;
begin
  lamp := TTorch.CreateWith(60);
  writeln(lamp.Describe, ' ', lamp.Bright, ' ', lamp.Shout, ' ', TLamp.Shout);
  with lamp do writeln(Bright);
  lamp.Free
end.
