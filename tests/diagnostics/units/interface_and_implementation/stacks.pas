unit Stacks;
interface
procedure Clear;  { error: `Clear` is declared ahead.*missing-body }
implementation
const capacity = 10;
var depth: integer;
end.
