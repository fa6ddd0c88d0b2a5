unit Truths;
interface
procedure Show(x: Boolean); overload;
implementation
procedure Show(x: Boolean); begin WriteLn('Truths: ', x) end;
end.
