{ flags: --checks=all }
{$mode objfpc}
var thing: TObject;
begin
  thing := TObject.Create;
  thing.Destroy;
  WriteLn(thing.ToString) { runtime error: instance of `TObject` that was freed at .*:6 }
end.
