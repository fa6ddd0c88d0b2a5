{ Summarises series of different lengths with one set of routines.
  Shows conformant array parameters, which take their bounds from the argument. }
program Statistics(input, output);

var
  week: array [1..7] of integer;
  years: array [2020..2023] of integer;

procedure ReadSeries(var series: array [first..last: integer] of integer);
var
  i: integer;
begin
  for i := first to last do read(series[i]);
  readln
end;

function Mean(var series: array [first..last: integer] of integer): real;
var
  i, total: integer;
begin
  total := 0;
  for i := first to last do total := total + series[i];
  Mean := total / (last - first + 1)
end;

function Peak(var series: array [first..last: integer] of integer): integer;
var
  i, best: integer;
begin
  best := first;
  for i := first + 1 to last do
    if series[i] > series[best] then best := i;
  Peak := best
end;

{ A value parameter: this sorts a copy, and the caller's series keeps its order. }
function Median(series: array [first..last: integer] of integer): real;
var
  i, j, smaller: integer;
begin
  for i := first to last - 1 do
    for j := i + 1 to last do
      if series[j] < series[i] then
      begin
        smaller := series[j];
        series[j] := series[i];
        series[i] := smaller
      end;
  i := (last - first) div 2;
  Median := (series[first + i] + series[last - i]) / 2
end;

{ A packed conformant array of char accepts a string of any length. }
procedure Show(caption: packed array [one..size: integer] of char; amount: real);
var
  i: integer;
begin
  write('  ');
  for i := one to size do write(caption[i]);
  writeln(amount:16 - size:2)
end;

begin
  ReadSeries(week);
  writeln('Visitors by day');
  Show('mean', Mean(week));
  Show('median', Median(week));
  writeln('  most on day ', Peak(week):1);

  ReadSeries(years);
  writeln('Rainfall by year');
  Show('mean', Mean(years));
  Show('median', Median(years));
  writeln('  most in ', Peak(years):1)
end.
