{ flags: --std=iso7185 }
{ A packed schema accepts string constants, packed variables, and packed rows of an array. }
program PackedSchemas(output);
const greeting = 'hello';
var name: packed array [1..3] of char; names: array [1..2] of packed array [1..4] of char;
procedure Reversed(s: packed array [lo..hi: integer] of char);
var i: integer;
begin s[lo] := '*'; for i := hi downto lo do write(s[i]); writeln(lo:2, hi:2) end;
procedure Mark(var s: packed array [lo..hi: integer] of char); begin s[hi] := '!' end;
procedure MarkAll(var t: array [a..b: integer] of packed array [c..d: integer] of char);
var i: integer;
begin for i := a to b do Mark(t[i]) end;
begin
  Reversed('ab'); Reversed(greeting); writeln(greeting);
  name := 'xyz'; Mark(name); Reversed(name); writeln(name);
  names[1] := 'left'; names[2] := 'down'; MarkAll(names); writeln(names[1], names[2])
end.
