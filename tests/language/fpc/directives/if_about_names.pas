program IfAboutNames;
type
  Shade = (Red, Green, Blue);
  Row = array[3..7] of byte;
const
  Rate = 2.5;
  Name = 'abc';
  Same = 'abc';
  Warm = [Red, Blue];
begin
  {$if (high(Shade) = Blue) and (high(Row) = 7) and (high(byte) = 255)} writeln('bounds'); {$endif}
  {$if (Rate > 2) and (Name = Same)} writeln('values'); {$endif}
  {$if (Red in Warm) and not (Green in Warm)} writeln('sets'); {$endif}
  {$if sizeof(System.Word) = 2} writeln('qualified') {$endif}
end.
