{ A month's pay for three kinds of staff. Shows classes, virtual and abstract methods, and properties. }
{$mode objfpc}{$H+}
program Payroll;

type
  TEmployee = class
  private
    FName: string;
  public
    constructor Create(const name: string);
    function Pay: currency; virtual; abstract;
    property Name: string read FName;
  end;

  TSalaried = class(TEmployee)
  private
    FSalary: currency;
  public
    constructor Create(const who: string; yearly: currency);
    function Pay: currency; override;
  end;

  TManager = class(TSalaried)
    function Pay: currency; override;
  end;

  THourly = class(TEmployee)
  private
    FHours: integer;
  public
    const Rate = 18.5;
    function Pay: currency; override;
    property Hours: integer read FHours write FHours;
  end;

constructor TEmployee.Create(const name: string);
begin
  FName := name
end;

constructor TSalaried.Create(const who: string; yearly: currency);
begin
  inherited Create(who);
  FSalary := yearly
end;

function TSalaried.Pay: currency;
begin
  Result := FSalary / 12
end;

function TManager.Pay: currency;
begin
  Result := inherited Pay + 500
end;

function THourly.Pay: currency;
begin
  Result := Hours * Rate
end;

var
  staff: array of TEmployee;
  employee: TEmployee;
  total: currency = 0;
begin
  staff := [TSalaried.Create('Ada', 48000), TManager.Create('Niklaus', 60000), THourly.Create('Grace')];
  for employee in staff do
  begin
    if employee is THourly then
      THourly(employee).Hours := 120;
    writeln(employee.Name:8, employee.ClassName:11, employee.Pay:10:2);
    total := total + employee.Pay
  end;
  writeln('total':19, total:10:2);
  for employee in staff do
    employee.Free
end.
