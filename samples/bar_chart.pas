{ Draws a bar chart in colour. Shows the Crt unit; into a pipe or a file it writes plain text. }
program BarChart;

uses Crt;

const
  months: array [1..12] of string[3] = (
    'Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec');
  degrees: array [1..12] of byte = (3, 5, 9, 15, 19, 23, 26, 25, 20, 14, 8, 4);

function ColourOf(temperature: integer): byte;
begin
  case temperature of
    0..9: Result := LightCyan;
    10..19: Result := LightGreen;
    20..24: Result := Yellow
  else
    Result := LightRed
  end
end;

procedure DrawBar(month: integer);
var
  step: integer;
begin
  write(months[month], ' ');
  for step := 1 to degrees[month] do
  begin
    TextColor(ColourOf(step));
    write('#')
  end;
  NormVideo;
  writeln(' ', degrees[month])
end;

var
  month: integer;
begin
  ClrScr;
  TextColor(White);
  writeln('Afternoon temperatures');
  NormVideo;
  for month := Low(months) to High(months) do
  begin
    DrawBar(month);
    Delay(10)
  end
end.
