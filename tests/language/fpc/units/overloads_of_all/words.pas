unit Words;
interface
procedure Show(x: AnsiString); overload;
implementation
procedure Show(x: AnsiString); begin WriteLn('Words: ', x) end;
end.
