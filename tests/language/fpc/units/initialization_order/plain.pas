unit Plain;
interface
implementation
uses Lower;
begin
  trail := trail + 'P'
end.
