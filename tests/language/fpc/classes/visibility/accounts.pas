{$mode objfpc}{$H+}
unit Accounts;
interface
type
  TAccount = class
  private
    Balance: integer;
  strict protected
    function Fee: integer; virtual;
  protected
    Limit: integer;
  public
    procedure Pay(amount: integer);
  end;
function BalanceOf(account: TAccount): integer;

implementation
function TAccount.Fee: integer; begin Result := 1 end;
procedure TAccount.Pay(amount: integer); begin Inc(Balance, amount - Fee) end;
function BalanceOf(account: TAccount): integer; begin Result := account.Balance end;
end.
