{ flags: --std=iso7185 }
{ Required identifiers are not reserved: each may be declared anew as anything. }
program RequiredNames(output);
const maxint = 7; true = 'yes';
type integer = char; text = (read, get, put);
var real: integer; new: text; eof: boolean;
function abs(c: integer): integer; begin abs := succ(c) end;
procedure write(t: text); begin writeln('mine ', ord(t):1) end;
procedure Local;
var output, input: 0..9;
begin output := 3; input := 4; writeln(output + input:1) end;
begin
  real := 'a'; new := put; eof := not false;
  writeln(maxint:1, true:4, abs(real):2, eof:5);
  write(new);
  Local
end.
