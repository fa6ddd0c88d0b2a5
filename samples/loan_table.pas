{ Prints how a loan is paid off. Shows Format from SysUtils, and passing on an array of const. }
program LoanTable;
{$H+}

uses SysUtils, Math;

const
  loan = 12000;
  yearlyPercent = 6.5;
  months = 12;

procedure Print(const pattern: string; const values: array of const);
begin
  writeln(Format(pattern, values))
end;

{ The equal payment that leaves nothing owing after the last month. }
function Instalment(debt, rate: double): double;
begin
  Result := debt * rate / (1 - IntPower(1 + rate, -months))
end;

var
  debt, rate, payment, interest: double;
  month: integer;
begin
  debt := loan;
  rate := yearlyPercent / 100 / 12;
  payment := Instalment(debt, rate);
  Print('%.0n at %.1f%% over %d months', [debt, yearlyPercent, months]);
  Print('%-5s %12s %10s %10s', ['month', 'owing', 'interest', 'repaid']);
  writeln(StringOfChar('-', 40));
  for month := 1 to months do
  begin
    interest := debt * rate;
    Print('%-5.2d %12.2n %10.2f %10.2f', [month, debt, interest, payment - interest]);
    debt := debt + interest - payment
  end;
  Print('%d payments of %.2n; the %0:d months cost %2:.2f', [months, payment, months * payment - loan])
end.
