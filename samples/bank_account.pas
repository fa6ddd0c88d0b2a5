{ Carries out orders on an account, and refuses the bad ones. Shows exceptions: raise, except and finally. }
program BankAccount;
{$H+}

uses SysUtils;

type
  ERefused = class(Exception);
  EOverdrawn = class(ERefused);

var
  balance: integer = 0;
  orders: integer = 0;

procedure Withdraw(amount: integer);
begin
  if amount > balance then raise EOverdrawn.CreateFmt('%d short', [amount - balance]);
  Dec(balance, amount)
end;

{ StrToInt and div raise exceptions of their own, which pass through here. }
procedure CarryOut(const order: string);
var
  blank, amount: integer;
begin
  blank := Pos(' ', order);
  amount := StrToInt(Copy(order, blank + 1, Length(order)));
  case Copy(order, 1, blank - 1) of
    'deposit': Inc(balance, amount);
    'withdraw': Withdraw(amount);
    'share': balance := balance div amount
  else
    raise ERefused.Create('no such order')
  end
end;

procedure Process(const order: string);
begin
  try
    CarryOut(order);
    writeln('balance ', balance)
  finally
    Inc(orders) // refused orders count too
  end
end;

var
  order: string;
begin
  while not eof do
  begin
    readln(order);
    write(order:14, ': ');
    try
      Process(order)
    except
      on refusal: ERefused do writeln('refused, ', refusal.Message);
      on EDivByZero do writeln('nobody to share with');
      on other: Exception do writeln(other.ClassName, ', ', other.Message)
    end
  end;
  writeln(orders, ' orders leave ', balance)
end.
