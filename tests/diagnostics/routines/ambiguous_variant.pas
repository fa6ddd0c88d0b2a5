program AmbiguousVariant;
procedure Show(n: LongInt); overload; begin WriteLn(n) end;
procedure Show(b: Boolean); overload; begin WriteLn(b) end;
var v: Variant;
begin
  v := 1;
  Show(v);  { error: equally well; cast it to the type that is meant }
  Show(LongInt(v))
end.
