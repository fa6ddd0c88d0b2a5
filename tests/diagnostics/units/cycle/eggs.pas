unit Eggs;
interface
uses Hens;  { error: through `Hens`.*unit-cycle }
type Egg = record mother: ^Hen end;
implementation
end.
