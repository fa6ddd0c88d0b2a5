{ The area functions have a second spelling, and RandomFrom follows the seed. }
uses Math;
const choices: array[1..4] of integer = (10, 20, 30, 40);
begin
  writeln(ArSinh(1):0:6, ' ', ArCosh(2):0:6, ' ', ArTanh(0.5):0:6);
  RandSeed := 7;
  writeln(RandomFrom(choices), ' ', RandomFrom(choices))
end.
