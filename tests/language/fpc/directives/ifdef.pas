{ Symbols are defined, undefined and tested, and skipped text need not be Pascal. }
{$define Debug}
begin
  {$ifdef DEBUG} writeln('debug'); {$else} writeln('release'); {$endif}
  {$undef debug}
  {$ifndef Debug}
    {$ifdef Missing} not Pascal ? ! {$ifdef FPC} nor this {$else} or this {$endif}
    {$else} writeln('nested');
    {$endif Missing}
  {$endif}
  {$ifdef FPC} writeln('fpc'); {$endif}
  {$ifdef UNIX} writeln('unix'); {$endif}
  {$ifdef WINDOWS} writeln('windows'); {$endif}
  (*$ifdef CPU64*) writeln('64 bits'); (*$endif*)
  {$R+} {$ifopt R+} writeln('range checks'); {$endif}
  {$R-} {$ifopt R+} writeln('still on'); {$endif}
end.
