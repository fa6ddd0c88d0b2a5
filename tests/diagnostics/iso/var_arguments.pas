{ flags: --std=iso7185 }
program VarArguments;
var
  flags: packed array [1..8] of boolean;
  item: record case present: boolean of true, false: () end;
procedure Flip(var b: boolean); begin b := not b end;
begin
  Flip(flags[1]);  { error: packed.*var-argument }
  Flip(item.present)  { error: tag.*var-argument }
end.
