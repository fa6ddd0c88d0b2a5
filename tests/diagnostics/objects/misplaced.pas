{$mode objfpc}
type
  IShape = interface
  private  { error: an interface cannot have }
    function Area: real;
  end;
  INamed = interface
    name: string;  { error: an interface cannot have }
  end;

procedure Work;
type
  TLocal = class  { error: a class must be defined under a name of its own }
  end;
begin
end;

begin
  Work
end.
