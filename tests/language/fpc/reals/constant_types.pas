{ A real constant has the smallest type that holds it exactly. }
const half = 0.5; tenth = 0.1; typed: double = 0.1;
begin
  writeln(half); writeln(tenth); writeln(typed);
  writeln(1.0); writeln(1e10); writeln(16777217.0); writeln(pi);
  writeln(1 / 3); writeln(1 / 4); writeln(1.0 / 3); writeln(half * 3); writeln(tenth * 3);
  writeln(typed = tenth, ' ', typed = double(tenth))
end.
