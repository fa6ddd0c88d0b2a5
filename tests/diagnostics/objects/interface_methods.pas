{$mode objfpc}
type
  IGreeter = interface
    procedure Greet(const name: string);
  end;
  ILeaver = interface
    procedure Leave;
  end;
  TSilent = class(TInterfacedObject, IGreeter)  { error: `TSilent` lacks the method `Greet` of the interface `IGreeter` }
  end;
  TUncounted = class(TObject, ILeaver)  { error: `TUncounted` lacks the method `QueryInterface` }
    procedure Leave;
  end;
  TGuest = class(TInterfacedObject)
    procedure ILeaver.Leave = Go;  { error: `TGuest` does not list the interface `ILeaver` }
    procedure Go;
  end;

procedure TUncounted.Leave; begin end;
procedure TGuest.Go; begin end;

begin
end.
