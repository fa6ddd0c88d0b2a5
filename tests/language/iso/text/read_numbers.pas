{ flags: --std=iso7185 }
{ A number may follow blanks and line ends, and stops at the first character not its own. }
program ReadNumbers(input, output);
var i, j, k: integer; x, y, z: real; c: char; digit: 0..9;
begin
  read(i, j, k); writeln(i:1, j:3, k:3);
  read(i, c, j, k); writeln(i:1, c:2, j:3, k:3);
  read(x, y, z); writeln(x:4:1, y:7:2, z:7:1);
  read(x, c); writeln(x:5:3, c:2);
  read(i, c, digit); writeln(i:1, c:2, digit:2);
  read(i, j); writeln(i:1, j:12, eoln:5)
end.
