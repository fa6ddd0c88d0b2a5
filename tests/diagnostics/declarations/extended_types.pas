program ExtendedTypes;
type
  Coin = (dime = 10, nickel = 5);  { error: must ascend }
  Empty = string[0];  { error: string-length }
  Long = string[256];  { error: string-length }
  Row = array [1..3] of integer;
  Lines = file of ansistring;  { error: file-of-files }
const
  Short: Row = (1, 2);  { error: has 3 elements, but 2 values }
var
  n: integer;
  m: integer = n;  { error: `n` is not a constant }
begin
end.
