{ flags: --checks=all }
{$mode objfpc}
var thing: TInterfacedObject; view: IUnknown;
begin
  thing := TInterfacedObject.Create;
  view := thing;
  view := nil;
  WriteLn(thing.RefCount) { runtime error: instance of `TInterfacedObject` that has been freed }
end.
