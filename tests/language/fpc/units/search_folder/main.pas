{ flags: -I lib }
{ A unit, the unit that it uses and an include file are found in a folder that -I names. }
program Main;
uses Squares;
{$i side.inc}
begin
  writeln(Area(Side))
end.
