{$define InUnit}
unit Settings;
interface
{$ifdef InProgram} {$error leaked from the program} {$endif}
const Distance = {$ifdef Metric} 'metres' {$else} 'feet' {$endif};
implementation
end.
