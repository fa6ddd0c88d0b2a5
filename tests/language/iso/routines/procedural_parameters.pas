{ flags: --std=iso7185 }
{ Routines are passed on, take routines themselves, and are called without arguments. }
program ProceduralParameters(output);
var n: integer;
function Double(k: integer): integer; begin Double := 2 * k end;
function Seven: integer; begin Seven := 7 end;
procedure Twice(function f(k: integer): integer; var x: integer); begin x := f(f(x)) end;
procedure Drive(procedure p(function g(a: integer): integer; var b: integer);
                function f(k: integer): integer);
begin p(f, n) end;
function Call(function f: integer): integer; begin Call := f + 1 end;
function PassOn(function f: integer): integer; begin PassOn := Call(f) * Double(f) end;
begin n := 3; Drive(Twice, Double); writeln(n:1, PassOn(Seven):4) end.
