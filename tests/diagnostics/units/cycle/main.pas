program Cycle;
uses Hens;
var first: Hen;
begin
end.
