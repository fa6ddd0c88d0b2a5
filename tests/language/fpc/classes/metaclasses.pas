{ Class references, virtual constructors and virtual class methods. }
{$mode objfpc}{$H+}
program Metaclasses;
type
  TToolClass = class of TTool;
  TTool = class
    Weight: integer;
    constructor Create; virtual;
    class function Purpose: string; virtual;
    class procedure Describe;
    function Another: TTool;
  end;
  THammer = class(TTool)
    constructor Create; override;
    class function Purpose: string; override;
  end;
  TMallet = class(THammer);

constructor TTool.Create; begin Weight := 1 end;
class function TTool.Purpose: string; begin Result := 'anything' end;
class procedure TTool.Describe; begin writeln(ClassName, ' for ', Purpose, ' ', Self = THammer) end;
function TTool.Another: TTool; begin Result := TToolClass(ClassType).Create end;
constructor THammer.Create; begin inherited; Inc(Weight, 10) end;
class function THammer.Purpose: string; begin Result := 'nails' end;

const Kinds: array [1..3] of TToolClass = (TTool, THammer, TMallet);
var kind: TToolClass; tool, twin: TTool;
begin
  for kind in Kinds do
  begin
    kind.Describe;
    tool := kind.Create;
    twin := tool.Another;
    twin.Describe;
    writeln(twin.Weight, ' ', twin is kind, ' ', kind.InheritsFrom(THammer));
    twin.Free;
    tool.Free
  end
end.
