program ExceptionWithMembers;
uses SysUtils;
type
  EParse = class(Exception)  { error: does not support classes }
    line: integer;
  end;
begin
  raise EParse.Create('bad')
end.
