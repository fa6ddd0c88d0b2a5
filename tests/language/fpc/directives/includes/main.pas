{ Included files, with and without an extension, nested, and among statements. }
{$I limits.inc}
{$include routines}
var total: integer;
begin
  total := 1;
  {$i step.inc}
  {$i 'step.inc'}
  {$ifdef HasLimits} writeln(total, ' ', Clamp(total)) {$endif}
end.
