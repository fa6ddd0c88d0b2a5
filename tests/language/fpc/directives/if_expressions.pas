{ Conditions on symbols, constants, sizes and declarations. }
{$define Fast}
const level = 3;
begin
  {$if defined(Fast) and not defined(Slow)} writeln('fast'); {$endif}
  {$if level > 5} writeln('high');
  {$elseif level = 3} writeln('three');
  {$else} writeln('low');
  {$ifend}
  {$if sizeof(pointer) = 8} writeln('wide pointers'); {$endif}
  {$if declared(level) and not declared(other)} writeln('declared'); {$endif}
  {$if (FPC_VERSION >= 3) or defined(Slow)} writeln('recent'); {$endif}
end.
