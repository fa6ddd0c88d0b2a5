{$mode objfpc}
type
  TCounter = class
    count: integer;
  end;
var counter: TCounter;
begin
  counter.Create;  { warning: this makes no new instance }
  counter.count := 1;  { runtime error: `counter` is nil }
  counter.Free
end.
