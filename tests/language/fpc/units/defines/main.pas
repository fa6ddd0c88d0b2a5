{ flags: -D Tracing -DMETRIC }
{ What -D defines holds in every unit; what a source defines holds only in that source. }
{$define InProgram}
program Main;
uses Settings;
begin
  {$ifdef TRACING} writeln('tracing'); {$endif}
  {$ifdef InUnit} writeln('leaked from the unit'); {$endif}
  writeln(Distance)
end.
