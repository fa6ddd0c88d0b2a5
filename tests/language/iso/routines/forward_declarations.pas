{ flags: --std=iso7185 }
{ The body of a forward routine repeats neither its parameters nor its result type. }
program ForwardDeclarations(output);
function IsOdd(n: integer): boolean; forward;
procedure Report(n: integer; function Test(k: integer): boolean); FORWARD;
function IsEven(n: integer): boolean;
begin if n = 0 then IsEven := true else IsEven := IsOdd(n - 1) end;
procedure Unrelated;
  procedure Report(c: char); begin writeln(c) end;
begin Report('u') end;
procedure Report;
begin writeln(n:1, Test(n):6) end;
function IsOdd;
begin if n = 0 then IsOdd := false else IsOdd := IsEven(n - 1) end;
begin Report(7, IsOdd); Report(7, IsEven); Unrelated end.
