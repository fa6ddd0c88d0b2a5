{ flags: --std=iso7185 }
{ The nearest declaration wins, and scope follows the text, not the calls. }
program Shadowing(output);
var x: integer;
procedure ShowGlobal; begin writeln(x:1) end;
procedure Outer(x: char);
  procedure Inner;
  const x = 'inner';
  begin writeln(x); ShowGlobal end;
  procedure Sibling; begin writeln(x) end;
begin Inner; Sibling end;
procedure Same(Same: integer); begin writeln(Same:1) end;
begin x := 1; Outer('p'); Same(2) end.
