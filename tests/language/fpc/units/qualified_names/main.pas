{ The last unit used hides the earlier ones, and a unit's name reaches past that. }
program Main;
uses Metric, Imperial;
const scale = 1;
var a: Metric.TLength; b: TLength;
begin
  writeln(Name, ' ', Metric.Name, ' ', Imperial.Name);
  writeln(scale, ' ', Main.scale, ' ', Metric.scale, ' ', Imperial.scale);
  Metric.total := 1; total := 2;
  System.writeln(Metric.total, Imperial.total, ' ', sizeof(a), sizeof(b), sizeof(System.word))
end.
