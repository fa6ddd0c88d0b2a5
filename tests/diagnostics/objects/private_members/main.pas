{$mode objfpc}
uses Accounts;
type
  TSafe = class
  strict private
    code: integer;
  end;
var account: TAccount;
    safe: TSafe;
begin
  account := TAccount.Create;
  account.balance := 100;  { error: `balance` is private in `TAccount` }
  account.limit := 100;  { error: `limit` is protected in `TAccount` }
  safe := TSafe.Create;
  writeln(safe.code)  { error: `code` is strict private in `TSafe` }
end.
