{ flags: --std=iso7185 }
program ExtensionsInTypes;
const Nothing = '';  { error: string of varying length.*extension }
type
  Coin = (nickel = 5);  { error: enumeration with values.*extension }
  Title = string[20];  { error: `string`.*extension }
  Row = array of integer;  { error: array without bounds.*extension }
  Action = procedure;  { error: procedural type.*extension }
  Raw = file;  { error: without a type.*extension }
var
  n: integer = 1;  { error: initial value.*extension }
  m: integer absolute n;  { error: `absolute` or `external`.*extension }
procedure Quick; inline; begin end;  { error: directive other than `forward`.*extension }
procedure Look(const n: integer); begin end;  { error: `const`, `out` or default parameter.*extension }
procedure Step(n: integer = 1); begin end;  { error: `const`, `out` or default parameter.*extension }
procedure Fill(var data); begin end;  { error: without a type.*extension }
procedure Sum(items: array of real); begin end;  { error: array without bounds.*extension }
begin
end.
