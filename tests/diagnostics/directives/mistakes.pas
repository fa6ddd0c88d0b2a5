program Mistakes;
{$mode cobol}  { error: `cobol` is not a mode }
{$if Unknown > 1} {$endif}  { error: cannot decide the condition `Unknown > 1` }
{$endif}  { error: endif.* has no .*bad-directive }
{$else}  { error: else.* has no .*bad-directive }
{$error not for this machine}  { error: not for this machine \[user-error }
begin
end.
