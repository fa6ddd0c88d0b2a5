{ flags: --std=iso7185 }
begin  { error: without a heading.*extension }
end.
