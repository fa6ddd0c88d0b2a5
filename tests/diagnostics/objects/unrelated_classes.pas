{$mode objfpc}
type
  TCat = class
  end;
  TDog = class
  end;
var cat: TCat;
begin
  cat := TCat.Create;
  if cat is TDog then writeln('Woof');  { warning: a `TCat` can never be a `TDog` }
  cat.Free
end.
