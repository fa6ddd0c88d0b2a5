{ A variant argument chooses an overload by the types of the parameters, whatever value it holds. }
{$mode objfpc}{$H+}
type PAny = ^Variant;
var v: Variant; p: PAny;

procedure Narrow(n: Byte); begin WriteLn('Byte') end;
procedure Narrow(n: LongInt); begin WriteLn('LongInt') end;
procedure Wide(n: Int64); begin WriteLn('Int64') end;
procedure Wide(x: Double); begin WriteLn('Double') end;
procedure Text(const s: AnsiString); begin WriteLn('AnsiString') end;
procedure Text(c: Char); begin WriteLn('Char') end;
procedure Own(const v: Variant); begin WriteLn('Variant') end;
procedure Own(x: Double); begin WriteLn('Double') end;
procedure Items(const all: array of const); begin WriteLn(PVariant(all[0].VVariant)^) end;

begin
  v := '5';
  p := @v;
  Narrow(v); Wide(v); Text(p^); Own(v); Own(1); Own('one'); Items([v])
end.
