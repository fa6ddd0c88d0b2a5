{ A routine marked `overload` does not hide the versions in other units, even if those know nothing of it. }
uses Numbers, Words, Truths;

procedure Local;
  procedure Show(x: Double); overload; begin WriteLn('Local: ', x:0:1) end;
begin
  Show(0.5); Show(2); Show('two')
end;

begin
  Show(1); Show('one'); Show(True); Local
end.
