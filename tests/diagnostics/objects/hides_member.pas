{$mode objfpc}
type
  TPerson = class
    Age: integer;
    procedure SetAge(age: integer);  { warning: `age` hides a field of `TPerson` }
    procedure Grow;
  end;
  TPupil = class(TPerson)
    Age: byte;  { warning: `Age` hides a field of `TPerson` }
  end;

procedure TPerson.SetAge(age: integer);
begin
  Self.Age := age
end;

procedure TPerson.Grow;
var age: integer;  { warning: `age` hides a field of `TPerson` }
begin
  age := Self.Age;
  SetAge(age + 1)
end;

begin
  TPupil.Create.Free
end.
