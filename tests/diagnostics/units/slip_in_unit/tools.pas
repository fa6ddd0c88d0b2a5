unit Tools;
interface
procedure Greet(times: integer);
implementation
procedure Greet(times: integer);
begin
  whiel times > 0 do  { error: `while`.*misspelt-keyword }
    times := times - 1
end;
end.
