unit Numbers;
interface
procedure Show(x: LongInt); overload;
implementation
procedure Show(x: LongInt); begin WriteLn('Numbers: ', x) end;
end.
