{ flags: --std=iso7185 }
{ Case labels of each ordinal type: listed, signed, named and far apart. }
program CaseLabels(output);
const five = 5;
type Colour = (red, green, blue);
var k: Colour; calls: integer;
procedure Classify(n: integer);
begin
  case n of
    -maxint: write('lowest');
    -five, +five: write('five');
    0: ;
    maxint: write('highest');
  end;
  write('.')
end;
function Next: char; begin calls := calls + 1; Next := 'c' end;
begin
  Classify(-maxint); Classify(-5); Classify(0); Classify(5); Classify(maxint); writeln;
  for k := red to blue do
    case k of
      blue, red: case k = red of true: write('r'); false: write('b') end;
      green: write('g')
    end;
  calls := 0;
  case Next of 'a': write('A'); 'b': write('B'); 'c': write('C') end;
  writeln(calls:1)
end.
