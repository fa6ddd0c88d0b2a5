{ A procedural type `of object` holds a method together with its instance or class. }
{$mode objfpc}{$H+}
program MethodPointers;
type
  TStep = function(amount: integer): integer of object;
  TCounter = class
    Total: integer;
    FOnStep: TStep;
    function Add(amount: integer): integer; virtual;
    class function NameLength(amount: integer): integer;
    property OnStep: TStep read FOnStep write FOnStep;
  end;
  TDoubler = class(TCounter)
    function Add(amount: integer): integer; override;
  end;

function TCounter.Add(amount: integer): integer; begin Inc(Total, amount); Result := Total end;
class function TCounter.NameLength(amount: integer): integer; begin Result := Length(ClassName) + amount end;
function TDoubler.Add(amount: integer): integer; begin Result := inherited Add(2 * amount) end;
procedure Twice(step: TStep); begin step(1); writeln(step(10)) end;

var plain, doubler: TCounter; step: TStep;
begin
  plain := TCounter.Create;
  doubler := TDoubler.Create;
  Twice(@plain.Add);
  Twice(@doubler.Add);
  Twice(@doubler.NameLength);
  writeln(Assigned(plain.OnStep));
  plain.OnStep := @doubler.Add;
  writeln(Assigned(plain.OnStep), ' ', plain.OnStep(4));
  step := plain.OnStep;
  TMethod(step).Data := plain;
  writeln(step(1));
  step := nil;
  writeln(Assigned(step));
  plain.Free;
  doubler.Free
end.
