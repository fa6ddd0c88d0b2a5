{ flags: --std=iso7185 }
{ String types of one length are compatible, and compare by character codes. }
program PackedStrings(output);
type Name = packed array [1..4] of char;
var a: Name; b: packed array [1..4] of char; table: packed array [1..2, 1..4] of char;
procedure Compare(x, y: Name);
begin writeln(ord(x < y):1, ord(x <= y):1, ord(x = y):1, ord(x <> y):1, ord(x >= y):1, ord(x > y):1) end;
begin
  a := 'pear'; b := a; Compare(a, b);
  b[4] := 'k'; Compare(a, b); Compare('Pear', a);
  b[1] := chr(200); Compare(a, b);
  a[2] := chr(0); b := a; b[4] := 'z'; Compare(a, b);
  table[1] := 'left'; table[2] := table[1]; table[2, 2] := 'i';
  writeln(table[1], table[2]:5, table[1] < table[2]:5, 'ab' < 'b ':5)
end.
