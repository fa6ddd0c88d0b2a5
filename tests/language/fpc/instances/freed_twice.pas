{ flags: --checks=all }
{$mode objfpc}
{ The line is that of the owner's `Free`, although its destructor frees another instance first. }
type
  TOwner = class
    Part: TObject;
    destructor Destroy; override;
  end;
destructor TOwner.Destroy;
begin
  Part.Free;
  inherited
end;
var owner: TOwner;
begin
  owner := TOwner.Create;
  owner.Part := TObject.Create;
  owner.Free;
  owner.Free { runtime error: `owner` refers to an instance of `TOwner` that was freed at .*:18 }
end.
