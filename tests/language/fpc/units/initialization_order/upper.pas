unit Upper;
interface
uses Lower;
implementation
initialization trail := trail + 'U'; writeln('upper starts')
finalization trail := trail + 'u'; writeln('upper ends')
end.
