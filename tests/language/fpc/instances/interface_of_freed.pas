{ flags: --checks=all }
{$mode objfpc}
{$interfaces corba}
type
  IBell = interface procedure Ring; end;
  TBell = class(TObject, IBell) procedure Ring; end;
procedure TBell.Ring; begin end;
var bell: TBell; view: IBell;
begin
  bell := TBell.Create;
  view := bell;
  bell.Free;
  view.Ring { runtime error: `view` refers to an instance of `TBell` that was freed at .*:12 }
end.
