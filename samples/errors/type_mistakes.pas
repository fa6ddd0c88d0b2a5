{ The syntax is right, but names and types are not. Each mistake gets one message. }
program TypeMistakes(output);

type
  Account = record
    number: integer;
    balance: real
  end;

var
  savings: Account;
  years, monthly: integer;

procedure AddInterest(var amount: real; percent: real);
begin
  amount := amount * (1 + precent / 100)  { error: `precent`.*undeclared-name }
end;

begin
  savings.number := 1;
  savings.total := 1200;  { error: `total`.*unknown-field }
  monthly := savings.balance / 12;  { error: type-mismatch }
  AddInterest(monthly, 2.5);  { error: var-argument }
  for years := 1 to 10 do
  begin
    AddInterest(savings.balance);  { error: argument-count }
    years := years + 1  { error: loop-variable-changed }
  end;
  writeln(savings.balance:0:2)
end.
