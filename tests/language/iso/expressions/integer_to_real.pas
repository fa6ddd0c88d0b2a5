{ flags: --std=iso7185 }
{ An integer becomes a real in operations, comparisons, assignments, arguments and files. }
program IntegerToReal(output);
var i: integer; x: real; f: file of real;
function Half(y: real): real; begin Half := y / 2 end;
function Whole: real; begin Whole := i end;
begin
  i := 7; x := i;
  writeln(x:3:1, i / 2:4:1, i + 0.5:4:1, 0.5 * i:4:1, Half(i):4:1, Whole:4:1);
  writeln(i = x, i < 7.5:6, 7.5 <= i:6);
  i := maxint; x := i; writeln(x + i:12:1);
  rewrite(f); write(f, 3); reset(f); read(f, x); writeln(x:3:1)
end.
