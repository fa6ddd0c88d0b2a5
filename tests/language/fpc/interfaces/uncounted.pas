{ CORBA interfaces are not counted. They inherit, reach overrides, and may be mapped to methods of other names. }
{$mode objfpc}{$H+}{$interfaces corba}
program Uncounted;
type
  IWalker = interface ['walker']
    procedure Move;
  end;
  IRunner = interface(IWalker) ['runner']
    procedure Sprint(metres: integer);
  end;
  ISwimmer = interface ['swimmer']
    procedure Move;
  end;
  TAthlete = class(TObject, IRunner, ISwimmer)
    procedure ISwimmer.Move = Swim;
    procedure Move; virtual;
    procedure Swim;
    procedure Sprint(metres: integer);
  end;
  TTired = class(TAthlete)
    procedure Move; override;
  end;

procedure TAthlete.Move; begin writeln('walks') end;
procedure TAthlete.Swim; begin writeln(ClassName, ' swims') end;
procedure TAthlete.Sprint(metres: integer); begin writeln('runs ', metres) end;
procedure TTired.Move; begin writeln('limps') end;

var athlete: TAthlete; runner: IRunner; walker: IWalker; swimmer: ISwimmer;
begin
  athlete := TTired.Create;
  runner := athlete;
  walker := runner;
  runner.Sprint(60);
  walker.Move;
  if athlete.GetInterface('swimmer', swimmer) then swimmer.Move;
  (athlete as ISwimmer).Move;
  athlete.Free
end.
