{ flags: --std=iso7185 }
program LargeNumbers(output);
begin
  writeln(99999999999999999999);  { error: integer.*number-too-large }
  writeln(1e99999)  { error: real.*number-too-large }
end.
