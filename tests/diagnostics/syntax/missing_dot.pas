program MissingDot;
begin
end  { error: `\.`.*missing-token }
