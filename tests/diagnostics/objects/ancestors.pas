{$mode objfpc}{$modeswitch advancedrecords}
type
  TPoint = record
    x, y: integer;
  end;
  TBoat = class
  end;
  TCar = class sealed
  end;
  TPixel = class(TPoint)  { error: cannot descend from `TPoint` }
  end;
  TTaxi = class(TCar)  { error: cannot descend from `TCar` }
  end;
  TAmphibian = class(TBoat, TCar)  { error: a class cannot have more than one ancestor }
  end;
  TPointHelper = class helper for TPoint  { error: cannot extend `TPoint` }
  end;
begin
end.
