while left < right do  { error: expected `program` }
  left := left + step;
end;
