{ Free Pascal refuses most of these. }
type TDay = (Monday, Friday);
procedure Show(a: Longint; b: Double); begin WriteLn(a, b) end;
procedure Show(a: Double; b: Longint); begin WriteLn(a, b) end;
var p: Pointer; s: string; n: Longint; loan: Currency;
begin
  n := 1; s := ''; loan := 1000;
  p := nil + 1; { warning: nil-arithmetic }
  Show(n, n); { warning: ambiguous-call }
  WriteLn(Ord(Pred(Monday)), p = nil); { warning: out-of-range }
  WriteLn(loan * 0.0041667:0:2); { warning: currency-constant }
  case s of
    'a'..'m': WriteLn(1);
    'z'..'n': WriteLn(2); { warning: empty-label }
    'cat': WriteLn(3) { warning: repeated-label }
  end
end.
