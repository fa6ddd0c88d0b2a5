{$mode objfpc}
type
  TCounter = class
    count: integer;
    constructor Create;
    procedure Step;
    procedure Add(amount: integer);
  end;

constructor Create;  { error: write `TCounter.Create` }
begin
  count := 0
end;

procedure Step;  { error: the body of a method needs the name of its type }
begin
  inc(count)
end;

procedure TCounter.Add(amount: real);  { error: heading-mismatch }
begin
  inc(count, round(amount))
end;

procedure TCounter.Show;  { error: `TCounter` declares no method `Show` }
begin
  writeln(count)
end;

begin
end.
