{ A private member is seen in all of its unit and hides nothing outside; a protected one is seen by descendants. }
{$mode objfpc}{$H+}
program Visibility;
uses Accounts;
const Balance = 5;
type
  TCostly = class(TAccount)
  strict protected
    function Fee: integer; override;
  end;

function TCostly.Fee: integer; begin Result := inherited Fee + Balance + Limit end;

var account: TCostly;
begin
  account := TCostly.Create;
  account.Limit := 10;
  account.Pay(100);
  writeln(BalanceOf(account), ' ', TAccount.UnitName);
  account.Free
end.
