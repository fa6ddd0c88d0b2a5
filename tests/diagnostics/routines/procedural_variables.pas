program ProceduralVariables;
var action: procedure;
procedure Outer;
  procedure Inner; begin end;
begin
  action := @Inner  { error: `Inner` is nested in another routine }
end;
begin
end.
