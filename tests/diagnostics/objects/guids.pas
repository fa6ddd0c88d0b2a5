{$mode objfpc}
type
  IPrinter = interface
    ['printer']  { error: `printer` is not a GUID }
  end;
  IScanner = interface
  end;
var device: IInterface = nil;
    scanner: IScanner;
begin
  scanner := device as IScanner;  { error: the interface `IScanner` has no GUID }
  writeln(scanner = nil)
end.
