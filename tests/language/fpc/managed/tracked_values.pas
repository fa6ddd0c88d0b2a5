{ flags: --checks=all }
{ What the library or a zeroed global provides counts as a value; a local that nothing set does not. }
{ exit: 201 }
var
  total: integer;

procedure Work;
var
  name: string[10];
  letters: array [1..3] of char;
  number, code: integer;
begin
  Str(42, name);
  letters := name;
  Val(name, number, code);
  writeln(total, name[1], letters[2], number, code);
end;

procedure Forget(wanted: boolean);
var
  row: array [1..2] of integer;
begin
  row[1 + ord(wanted)] := 1;
  writeln(row[2]) { runtime error: `row\[2\]` is undefined }
end;

begin
  Work;
  Forget(false)
end.
