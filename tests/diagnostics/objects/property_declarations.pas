{$mode objfpc}
type
  TPerson = class
  private
    FAge: integer;
    FName: string;
    procedure SetAge;
  public
    property Name: string read FAge;  { error: `FAge` cannot read the property `Name` }
    property Age: integer read FAge write SetAge;  { error: `SetAge` cannot write the property `Age` }
    property Height: integer;  { error: the property `Height` needs a `read` or a `write` part }
    property Surname read FName;  { error: the property `Surname` needs a type }
  end;

procedure TPerson.SetAge; begin end;

begin
end.
