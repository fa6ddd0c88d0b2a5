{$mode objfpc}
var thing: TObject;
begin
  thing := nil;
  thing.Free;
  thing.CleanupInstance { runtime error: is nil: it refers to no instance of `TObject` }
end.
