{$mode objfpc}
unit Accounts;
interface
type
  TAccount = class
  private
    balance: integer;
  protected
    limit: integer;
  end;
implementation
end.
