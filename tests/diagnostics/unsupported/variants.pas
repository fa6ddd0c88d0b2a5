program AnyValue;
var v: variant;  { error: does not support variants }
    w: variant;
begin
  v := 1; w := 'one'
end.
