{$mode delphi}
type
  TLoud = record
    Value: Integer;
    class operator Initialize(var loud: TLoud);
    class operator Finalize(var loud: TLoud);
    class operator AddRef(var loud: TLoud);
    class operator Copy(constref source: TLoud; var target: TLoud);
  end;
  TOuter = record Before: Integer; Inner: TLoud; Name: string; After: Integer end;

class operator TLoud.Initialize(var loud: TLoud); begin loud.Value := 0; Write('initialize ') end;
class operator TLoud.Finalize(var loud: TLoud); begin Write('finalize ') end;
class operator TLoud.AddRef(var loud: TLoud); begin Write('addref ') end;
class operator TLoud.Copy(constref source: TLoud; var target: TLoud);
begin
  target.Value := source.Value + 1;
  Write('copy ')
end;

procedure ByValue(loud: TLoud); begin Write('value ') end;
procedure ByConst(const loud: TLoud); begin Write('const ') end;

procedure Run;
var a, b: TOuter;
begin
  a.Before := 1; a.Name := 'two'; a.After := 3;
  b := a;
  WriteLn(b.Before, b.Inner.Value, b.Name, b.After);
  ByValue(a.Inner);
  ByConst(a.Inner);
  WriteLn
end;

begin
  Run;
  WriteLn
end.
