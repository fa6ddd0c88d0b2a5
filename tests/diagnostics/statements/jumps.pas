program Jumps;
label outside;
procedure Leave;
begin
  exit(1)  { error: `exit\(value\)` can stand only in a function }
end;
begin
  break;  { error: `break` can stand only in a loop }
  continue;  { error: `continue` can stand only in a loop }
  raise;  { error: `raise` can stand only in an `except` part }
  outside:
  try
    goto outside  { error: into or out of a part of `try` }
  finally
  end
end.
