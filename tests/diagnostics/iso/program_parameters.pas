{ flags: --std=iso7185 }
program ProgramParameters(data);  { error: `data`.*program-parameter }
begin
  writeln;  { error: `output`.*program-parameter }
  writeln;
  readln  { error: `input`.*program-parameter }
end.
