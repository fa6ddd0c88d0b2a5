unit Hens;
interface
uses Eggs;
type Hen = record laid: ^Egg end;
implementation
end.
